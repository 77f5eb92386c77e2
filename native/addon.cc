// The addon's exports. `Addon` in binding/runtime/addon.ts types them.
#include <sys/syscall.h>
#include <unistd.h>

#include "call.h"
#include "callbacks.h"
#include "handles.h"
#include "js.h"
#include "log.h"
#include "loop.h"
#include "startup.h"
#include "symbols.h"
#include "table.h"

namespace node_efl {
namespace {

uint32_t firstArgument(const Napi::CallbackInfo& info) { return info[0].As<Napi::Number>().Uint32Value(); }

void start(const Napi::CallbackInfo& info) {
  // A test runner that clears its module cache loads the JavaScript again, with classes of its own.
  if (js::connected()) {
    Napi::Error::New(info.Env(), "EFL is already in use by another copy of node-efl in this process")
        .ThrowAsJavaScriptException();
    return;
  }
  js::connect(info[0].As<Napi::Object>());
  if (!startEfl()) js::disconnect();
}

Napi::Value counts(const Napi::CallbackInfo& info) {
  auto result = Napi::Object::New(info.Env());
  result["handles"] = static_cast<double>(handles::count());
  result["iterations"] = static_cast<double>(loop::iterations());
  return result;
}

Napi::Object init(Napi::Env env, Napi::Object exports) {
  using Info = const Napi::CallbackInfo&;
  exports["tableHash"] = kTableHash;
  // A worker may load the addon, and gets nothing that reaches EFL.
  if (syscall(SYS_gettid) != getpid()) return exports;

  napi_value callFunction = nullptr;
  napi_create_function(env, "call", NAPI_AUTO_LENGTH, call, nullptr, &callFunction);
  exports["call"] = callFunction;
  exports["start"] = Napi::Function::New<start>(env);
  exports["libraryAhead"] = Napi::Function::New(env, [](Info info) -> Napi::Value {
    const char* path = symbols::libraryAhead();
    return Napi::String::New(info.Env(), path ? path : "");
  });
  exports["counts"] = Napi::Function::New<counts>(env);
  exports["readPayload"] =
      Napi::Function::New(env, [](Info info) { return Napi::Value(info.Env(), readPayload(firstArgument(info))); });
  exports["release"] = Napi::Function::New(env, [](Info info) { handles::release(firstArgument(info)); });
  exports["keepAlive"] = Napi::Function::New(env, [](Info info) { loop::keepAlive(info[0].ToBoolean()); });
  exports["lastError"] =
      Napi::Function::New(env, [](Info info) -> Napi::Value { return Napi::String::New(info.Env(), log::callError); });
  return exports;
}

}  // namespace

NODE_API_MODULE(node_efl, init)

}  // namespace node_efl
