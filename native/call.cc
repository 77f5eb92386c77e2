#include "call.h"

#include <cmath>
#include <iterator>
#include <string_view>

#include "asking.h"
#include "bulk-deletion.h"
#include "convert.h"
#include "deferred.h"
#include "js.h"
#include "log.h"
#include "loop.h"
#include "notices.h"
#include "numbers.h"
#include "symbols.h"

namespace node_efl {
namespace {

using js::frame;

struct Target;
using Caller = napi_value (*)(const Target& target, napi_callback_info info);

// The commonest calls are made by `call` itself. Each function in between costs a few nanoseconds.
enum class Shortcut : uint8_t {
  None,
  // It only reads a flag, so Ecore needs no turn after it.
  PlainGetter,
  PairSetter,
};

// What a function's first call finds out, for the calls that follow.
struct Target {
  Caller caller;
  Thunk thunk;
  void* address;
  Type result;
  Shortcut shortcut;
  bool takesObjectFirst;
  const Function& function;
};

[[gnu::cold, gnu::noinline]] napi_value failDeleted(const Function& function) {
  js::fail("ERR_EFL_DELETED", std::string(function.symbol) + ": an argument was deleted");
  return nullptr;
}

// The cheap path: nothing but numbers and handles.
napi_value callWithNumbers(const Target& target, napi_callback_info) {
  const Signature& signature = target.function.signature;
  Value args[kMaxParams];
  Value outs[kMaxParams];
  args[0].l = 0;  // A function may have no arguments, and GCC then sees an array that was never set.
  bool hasOuts = false;
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    const bool passed = type.direction != Direction::Out && type.inFrame();
    args[index].l = 0;
    if (passed && !numberToC(type, frame[index + 1], &args[index])) return failDeleted(target.function);
    if (type.direction == Direction::In) continue;
    outs[index] = args[index];
    args[index].p = &outs[index];
    hasOuts = true;
  }
  const Value result = target.thunk(target.address, args);
  if (target.result.inFrame()) frame[0] = numberFromC(target.result, result);
  for (size_t index = 0; hasOuts && index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    if (type.direction != Direction::In) frame[index + 1] = numberFromC(type, outs[index]);
  }
  return nullptr;
}

// What JavaScript gets beside the frame: one boxed result as itself, several as an array.
napi_value giveResults(const Signature& signature, Value result, const Value* values) {
  napi_value given = nullptr;
  uint32_t count = 0;
  if (signature.boxedResults > 1) napi_create_array(js::env, &given);
  const auto give = [&](const Type& type, Value value, size_t slot) {
    if (type.inFrame()) frame[slot] = numberFromC(type, value);
    if (!type.isBoxed()) return;
    napi_value boxed = fromC(type, value, signature, values);
    if (signature.boxedResults > 1) napi_set_element(js::env, given, count++, boxed);
    else given = boxed;
  };
  give(kTypes[signature.result], result, 0);
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    if (type.direction != Direction::In) give(type, values[index], index + 1);
  }
  return given;
}

napi_value callWithValues(const Target& target, napi_callback_info info) {
  const Signature& signature = target.function.signature;
  napi_value boxed[kMaxParams];
  size_t boxedCount = signature.boxedInputs;
  if (boxedCount > 0) napi_get_cb_info(js::env, info, &boxedCount, boxed, nullptr, nullptr);

  Scratch scratch;
  Value values[kMaxParams];
  Value args[kMaxParams];
  const napi_value* nextBoxed = boxed;
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    Value& value = values[index];
    value.l = 0;
    if (type.direction != Direction::Out) {
      if (type.inFrame() && !numberToC(type, frame[index + 1], &value)) return failDeleted(target.function);
      if (type.isBoxed() && !toC(type, *nextBoxed++, scratch, &value)) return failDeleted(target.function);
    } else if (type.kind == Kind::Struct) {
      value.p = std::memset(scratch.allocate(sizeOf(type)), 0, sizeOf(type));
    }
    // C fills a struct in place; any other out-parameter is the address of its value.
    if (type.direction == Direction::In || type.kind == Kind::Struct) args[index] = value;
    else args[index].p = &value;
  }
  return giveResults(signature, target.thunk(target.address, args), values);
}

// The cheapest and commonest shape, unrolled: an object, a few ints, and at most a number back.
template <size_t IntCount>
napi_value callOnObject(const Target& target, napi_callback_info) {
  Value args[IntCount + 1];
  args[0].p = handles::pointerOf(static_cast<uint32_t>(frame[1]));
  if (!args[0].p && frame[1] != 0) return failDeleted(target.function);
  for (size_t index = 1; index <= IntCount; index++) args[index].l = static_cast<long long>(frame[index + 1]);
  const Value result = target.thunk(target.address, args);
  if (target.result.inFrame()) frame[0] = numberFromC(target.result, result);
  return nullptr;
}

// Cheaper still, and as common: it needs no thunk and no choice of conversion.
[[gnu::always_inline]] inline napi_value callBoolGetter(const Target& target, napi_callback_info) {
  void* object = handles::pointerOf(static_cast<uint32_t>(frame[1]));
  if (!object && frame[1] != 0) return failDeleted(target.function);
  frame[0] = reinterpret_cast<uint8_t (*)(void*)>(target.address)(object) != 0;
  return nullptr;
}

// An object and two ints, such as a position or a size.
[[gnu::always_inline]] inline napi_value callPairSetter(const Target& target, napi_callback_info) {
  void* object = handles::pointerOf(static_cast<uint32_t>(frame[1]));
  if (!object && frame[1] != 0) return failDeleted(target.function);
  reinterpret_cast<void (*)(void*, int, int)>(target.address)(object, static_cast<int>(frame[2]), static_cast<int>(frame[3]));
  return nullptr;
}

// An object, a few names or short texts, perhaps a NULL, and at most a number back.
template <size_t StringCount>
napi_value callWithNames(const Target& target, napi_callback_info info) {
  constexpr size_t kRoom = 96;
  constexpr size_t kLongestCharacter = 4;
  napi_value strings[StringCount];
  size_t count = StringCount;
  napi_get_cb_info(js::env, info, &count, strings, nullptr, nullptr);
  char texts[StringCount][kRoom];
  Value args[StringCount + 2]{};
  for (size_t index = 0; index < StringCount; index++) {
    size_t length = 0;
    const bool isString = napi_get_value_string_utf8(js::env, strings[index], texts[index], kRoom, &length) == napi_ok;
    if (length + kLongestCharacter >= kRoom) return callWithValues(target, info);
    args[index + 1].p = isString ? texts[index] : nullptr;
  }
  args[0].p = handles::pointerOf(static_cast<uint32_t>(frame[1]));
  if (!args[0].p && frame[1] != 0) return failDeleted(target.function);
  const Value result = target.thunk(target.address, args);
  if (target.result.inFrame()) frame[0] = numberFromC(target.result, result);
  return nullptr;
}

bool takesObjectAndNames(const Signature& signature) {
  const size_t count = signature.paramCount - (paramType(signature, signature.paramCount - 1).kind == Kind::Null);
  if (signature.boxedResults > 0 || count != signature.boxedInputs + 1u) return false;
  for (size_t index = 0; index < count; index++) {
    const Type& type = paramType(signature, index);
    const bool fits = index == 0 ? type.kind == Kind::Object : type.kind == Kind::String && type.memory == Memory::Borrowed;
    if (!fits || type.direction != Direction::In) return false;
  }
  return true;
}

Caller callerFor(const Signature& signature) {
  static constexpr Caller kOnObject[] = {callOnObject<0>, callOnObject<1>, callOnObject<2>, callOnObject<3>, callOnObject<4>};
  if (signature.boxedInputs == 1 && takesObjectAndNames(signature)) return callWithNames<1>;
  if (signature.boxedInputs == 2 && takesObjectAndNames(signature)) return callWithNames<2>;
  if (signature.boxedInputs + signature.boxedResults > 0) return callWithValues;
  if (signature.paramCount == 0 || signature.paramCount > std::size(kOnObject)) return callWithNumbers;
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    const bool fits = index == 0 ? type.kind == Kind::Object : type.kind <= Kind::Int64;
    if (!fits || type.direction != Direction::In) return callWithNumbers;
  }
  if (signature.paramCount == 1 && kTypes[signature.result].kind == Kind::Bool) return callBoolGetter;
  return kOnObject[signature.paramCount - 1];
}

Shortcut shortcutFor(const Function& function, Caller caller) {
  const Signature& signature = function.signature;
  const std::string_view name = function.symbol;
  if (caller == callBoolGetter && name.rfind("evas_", 0) == 0 && name.substr(name.size() - 4) == "_get") return Shortcut::PlainGetter;
  const bool setsPair = caller == callOnObject<2> && kTypes[signature.result].kind == Kind::Void &&
                        paramType(signature, 1).kind == Kind::Int && paramType(signature, 2).kind == Kind::Int;
  return setsPair ? Shortcut::PairSetter : Shortcut::None;
}

// Null, with an error thrown, if EFL lacks the function.
[[gnu::cold]] Target* resolve(const Function& function) {
  const Signature& signature = function.signature;
  void* address = symbols::find(function.symbol);
  if (!address) {
    js::fail("ERR_EFL_UNSUPPORTED", std::string("The installed EFL has no function ") + function.symbol);
    return nullptr;
  }
  const Caller caller = callerFor(signature);
  const bool takesObjectFirst = signature.paramCount > 0 && paramType(signature, 0).kind == Kind::Object && paramType(signature, 0).direction == Direction::In;
  return new Target{caller, kThunks[function.thunk], address, kTypes[signature.result], shortcutFor(function, caller), takesObjectFirst, function};
}

bool isObject(const Type& type) { return type.kind == Kind::Object || type.kind == Kind::Opaque; }

bool givesObjectsBesideResult(const Signature& signature) {
  bool gives = signature.boxedResults > 0;
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    gives |= type.direction != Direction::In && isObject(type);
  }
  return gives;
}

// Does what has waited for EFL to return, unless that could end an object before JavaScript has made its wrapper.
[[gnu::cold, gnu::noinline]] void catchUp(const Target& target) {
  if (givesObjectsBesideResult(target.function.signature) || Napi::Env(js::env).IsExceptionPending()) return;
  if (notices::pending) notices::deliverAll();
  if (isObject(target.result)) {
    if (!handles::pointerOf(static_cast<uint32_t>(std::fmod(frame[0], handles::kHandleRange)))) frame[0] = 0;
    return;
  }
  while (deferred::pending && deferred::canFinish()) {
    deferred::finishPending();
    if (notices::pending) notices::deliverAll();
  }
}

[[gnu::always_inline]] inline napi_value callAndTidyUp(Caller caller, const Target& target, napi_callback_info info) {
  loop::noteCall();
  bulk::thaw();
  log::forgetError();
  js::scopeRoom = js::kScopeRoom;
  napi_value result = caller(target, info);
  js::scopeRoom = 0;
  if (deferred::pending || notices::pending) catchUp(target);
  return result;
}

[[gnu::noinline]] napi_value callInGeneral(const Target& target, napi_callback_info info) {
  void* subject = target.takesObjectFirst ? handles::pointerOf(static_cast<uint32_t>(frame[1])) : nullptr;
  const Asking calling(static_cast<Eo*>(subject), Asking::Calling);
  return callAndTidyUp(target.caller, target, info);
}

[[gnu::cold, gnu::noinline]] napi_value callFirstTime(uint32_t index, napi_callback_info info) {
  Target* target = resolve(kFunctions[index]);
  resolvedFunctions[index] = target;
  return target ? callInGeneral(*target, info) : nullptr;
}

}  // namespace

napi_value call(napi_env, napi_callback_info info) {
  const auto index = frame ? static_cast<uint32_t>(frame[0]) : UINT32_MAX;
  if (index >= kFunctionCount) return nullptr;
  const auto* target = static_cast<Target*>(resolvedFunctions[index]);
  if (!target) return callFirstTime(index, info);
  if (target->shortcut == Shortcut::PlainGetter) return callBoolGetter(*target, info);
  if (target->shortcut == Shortcut::PairSetter) return callAndTidyUp(callPairSetter, *target, info);
  return callInGeneral(*target, info);
}

}  // namespace node_efl
