#include "js.h"

namespace node_efl::js {

napi_env env = nullptr;
double* frame = nullptr;
unsigned hooksRunning = 0;
unsigned scopeRoom = 0;

namespace {

// Plain references: a destructor that ran at exit would find Node gone.
napi_ref hookRefs[4];
napi_ref escaped = nullptr;
bool isConnected = false;

napi_ref keep(napi_value value) {
  napi_ref ref = nullptr;
  napi_create_reference(env, value, 1, &ref);
  return ref;
}

napi_value read(napi_ref ref) {
  napi_value value = nullptr;
  napi_get_reference_value(env, ref, &value);
  return value;
}

// The hooks catch what listeners throw, so this is for a stack that overflowed on the way in.
void keepEscaped() {
  napi_value error = nullptr;
  if (napi_get_and_clear_last_exception(env, &error) != napi_ok || escaped) return;
  if (Napi::Value(env, error).IsObject()) escaped = keep(error);
}

}  // namespace

void connect(const Napi::Object& hooks) {
  env = hooks.Env();
  auto array = hooks.Get("frame").As<Napi::Float64Array>();
  keep(array);
  frame = array.Data();
  size_t index = 0;
  for (const char* name : {"onCallback", "onEnd", "onDisplayLost", "makeError"}) {
    hookRefs[index++] = keep(hooks.Get(name));
  }
  isConnected = true;
}

bool connected() { return isConnected; }

void disconnect() { isConnected = false; }

napi_value callHook(Hook hook, size_t count, const napi_value* args) {
  napi_value function = read(hookRefs[static_cast<size_t>(hook)]);
  napi_value result = nullptr;
  hooksRunning++;
  const napi_status status = napi_call_function(env, function, function, count, args, &result);
  hooksRunning--;
  if (status == napi_ok) return result;
  keepEscaped();
  return nullptr;
}

void reportEscaped() {
  if (!escaped) return;
  napi_value error = read(escaped);
  napi_delete_reference(env, escaped);
  escaped = nullptr;
  napi_fatal_exception(env, error);
}

bool fail(const char* code, const std::string& message) {
  const napi_value args[] = {Napi::String::New(env, code), Napi::String::New(env, message)};
  if (napi_value error = callHook(Hook::MakeError, 2, args)) napi_throw(env, error);
  else napi_throw_error(env, code, message.c_str());
  return false;
}

}  // namespace node_efl::js
