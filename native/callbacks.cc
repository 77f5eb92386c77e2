#include "callbacks.h"

#include <Eina.h>

#include <iterator>
#include <optional>
#include <string>

#include "asking.h"
#include "convert.h"
#include "js.h"
#include "notices.h"
#include "numbers.h"
#include "overrides/edje-messages.h"
#include "scoped.h"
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

Value callNow(size_t index, const Value* args) {
  const Callback& callback = kCallbacks[index];
  std::optional<Napi::HandleScope> scope;
  if (js::scopeRoom > 0) js::scopeRoom--;
  else scope.emplace(js::env);
  napi_value boxed[kMaxParams];
  size_t boxedCount = 0;
  void* payload = nullptr;
  // The one at work may follow its canvas, or be followed by its item.
  Eo *first = nullptr, *last = nullptr;
  for (size_t param = 0; param < callback.signature.paramCount; param++) {
    const Type& type = paramType(callback.signature, param);
    if (type.kind == Kind::Data) {
      js::frame[1] = static_cast<double>(reinterpret_cast<uintptr_t>(args[param].p));
    } else if (type.kind == Kind::Payload) {
      payload = args[param].p;
    } else if (type.kind == Kind::Object) {
      js::frame[param + 2] = handles::ticketOfObject(args[param].p);
      last = static_cast<Eo*>(args[param].p);
      if (!first) first = last;
    } else if (type.inFrame()) {
      js::frame[param + 2] = numberFromC(type, args[param]);
    } else if (type.isBoxed()) {
      if (!scope) scope.emplace(js::env);
      boxed[boxedCount++] = fromC(type, args[param], callback.signature, args);
    }
  }
  js::frame[0] = static_cast<double>(index);
  const Asking calling[] = {Asking(first, Asking::Calling), Asking(last, Asking::Calling)};
  const Scoped reading(currentPayload, payload);
  napi_value returned = js::callHook(js::Hook::OnCallback, boxedCount, boxed);
  return kTypes[callback.signature.result].kind == Kind::Void ? Value{} : resultFor(callback, returned);
}

// The callbacks for a theme's signal, of an Edje object, a widget or an item: (data, object, emission, source).
bool takesThemeSignal(const Signature& signature) {
  constexpr Kind kShape[] = {Kind::Data, Kind::Object, Kind::String, Kind::String};
  bool fits = signature.paramCount == std::size(kShape) && kTypes[signature.result].kind == Kind::Void;
  for (size_t param = 0; fits && param < std::size(kShape); param++) fits = paramType(signature, param).kind == kShape[param];
  return fits;
}

[[gnu::noinline]] void postThemeSignal(size_t index, const Value* args) {
  const auto copy = [](Value text) { return std::string(text.p ? static_cast<char*>(text.p) : ""); };
  notices::post(static_cast<Eo*>(args[1].p), [index, data = args[0], object = args[1], emission = copy(args[2]), source = copy(args[3])]() mutable {
    Value kept[] = {data, object, {}, {}};
    kept[2].p = emission.data();
    kept[3].p = source.data();
    callNow(index, kept);
  });
}

}  // namespace

Value runCallback(size_t index, const Value* args) {
  const Callback& callback = kCallbacks[index];
  if (!js::connected() || !eina_main_loop_is()) return resultFor(callback, nullptr);
  if (!isFlushingSignals() || !takesThemeSignal(callback.signature)) return callNow(index, args);
  postThemeSignal(index, args);
  return {};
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
