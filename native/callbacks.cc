#include "callbacks.h"

#include <Eina.h>

#include "convert.h"
#include "js.h"
#include "numbers.h"
#include "thunks.h"

namespace node_efl {
namespace {

void* currentPayload = nullptr;

Value resultFor(const Callback& callback, napi_value returned) {
  const Type& type = kTypes[callback.signature.result];
  Value result{};
  if (type.kind == Kind::Void) return result;
  // Nothing in it outlives this function: a string result is described as @taken or @interned.
  Scratch scratch;
  const bool answered = returned && !Napi::Value(js::env, returned).IsUndefined();
  if (answered && toC(type, returned, scratch, &result)) return result;
  result.l = 0;
  if (type.isNumber()) numberToC(type, callback.defaultResult, &result);
  return result;
}

}  // namespace

Value runCallback(size_t index, const Value* args) {
  const Callback& callback = kCallbacks[index];
  if (!js::connected() || !eina_main_loop_is()) return resultFor(callback, nullptr);

  Napi::HandleScope scope(js::env);
  napi_value boxed[kMaxParams];
  size_t boxedCount = 0;
  void* payload = nullptr;
  for (size_t param = 0; param < callback.signature.paramCount; param++) {
    const Type& type = paramType(callback.signature, param);
    if (type.inFrame()) js::frame[type.kind == Kind::Data ? 1 : param + 2] = numberFromC(type, args[param]);
    else if (type.isBoxed()) boxed[boxedCount++] = fromC(type, args[param], callback.signature, args);
    else if (type.kind == Kind::Payload) payload = args[param].p;
  }
  js::frame[0] = static_cast<double>(index);
  void* outerPayload = std::exchange(currentPayload, payload);
  napi_value returned = js::callHook(js::Hook::OnCallback, boxedCount, boxed);
  currentPayload = outerPayload;
  return resultFor(callback, returned);
}

napi_value readPayload(size_t typeIndex) {
  if (typeIndex >= kTypeCount) return nullptr;
  const Type& type = kTypes[typeIndex];
  Value value{};
  value.p = currentPayload;
  if (type.isNumber() && type.memory != Memory::Direct) {
    if (!currentPayload) return Napi::Env(js::env).Null();
    value = load(type, currentPayload);
  }
  return fromC(type, value);
}

}  // namespace node_efl
