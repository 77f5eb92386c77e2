#include "call.h"

#include "convert.h"
#include "deferred.h"
#include "js.h"
#include "log.h"
#include "loop.h"
#include "numbers.h"
#include "symbols.h"

namespace node_efl {
namespace {

using js::frame;

[[gnu::cold]] napi_value failMissing(const Function& function) {
  js::fail("ERR_EFL_UNSUPPORTED", std::string("The installed EFL has no function ") + function.symbol);
  return nullptr;
}

[[gnu::cold]] napi_value failDeleted(const Function& function) {
  js::fail("ERR_EFL_DELETED", std::string(function.symbol) + ": an argument was deleted");
  return nullptr;
}

// The cheap path: nothing but numbers and handles.
napi_value callWithNumbers(const Function& function, void* address) {
  const Signature& signature = function.signature;
  Value args[kMaxParams];
  Value outs[kMaxParams];
  args[0].l = 0;  // A function may have no arguments, and GCC then sees an array that was never set.
  bool hasOuts = false;
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    const bool passed = type.direction != Direction::Out && type.inFrame();
    args[index].l = 0;
    if (passed && !numberToC(type, frame[index + 1], &args[index])) return failDeleted(function);
    if (type.direction == Direction::In) continue;
    outs[index] = args[index];
    args[index].p = &outs[index];
    hasOuts = true;
  }
  const Value result = kThunks[function.thunk](address, args);
  const Type& resultType = kTypes[signature.result];
  if (resultType.inFrame()) frame[0] = numberFromC(resultType, result);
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

napi_value callWithValues(const Function& function, void* address, napi_callback_info info) {
  const Signature& signature = function.signature;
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
      if (type.inFrame() && !numberToC(type, frame[index + 1], &value)) return failDeleted(function);
      if (type.isBoxed() && !toC(type, *nextBoxed++, scratch, &value)) return failDeleted(function);
    } else if (type.kind == Kind::Struct) {
      value.p = std::memset(scratch.allocate(sizeOf(type)), 0, sizeOf(type));
    }
    // C fills a struct in place; any other out-parameter is the address of its value.
    if (type.direction == Direction::In || type.kind == Kind::Struct) args[index] = value;
    else args[index].p = &value;
  }
  return giveResults(signature, kThunks[function.thunk](address, args), values);
}

// A deletion right after such a call could end an object before JavaScript has made its wrapper.
[[gnu::cold]] bool givesObjects(const Signature& signature) {
  const auto isObject = [](const Type& type) { return type.kind == Kind::Object || type.kind == Kind::Opaque; };
  bool gives = signature.boxedResults > 0 || isObject(kTypes[signature.result]);
  for (size_t index = 0; index < signature.paramCount; index++) {
    const Type& type = paramType(signature, index);
    gives |= type.direction != Direction::In && isObject(type);
  }
  return gives;
}

}  // namespace

napi_value call(napi_env, napi_callback_info info) {
  const auto index = frame ? static_cast<uint32_t>(frame[0]) : UINT32_MAX;
  if (index >= kFunctionCount) return nullptr;
  const Function& function = kFunctions[index];
  void*& address = resolvedFunctions[index];
  if (!address && !(address = symbols::find(function.symbol))) return failMissing(function);
  loop::noteCall();
  log::forgetError();
  const bool onlyNumbers = function.signature.boxedInputs + function.signature.boxedResults == 0;
  napi_value result = onlyNumbers ? callWithNumbers(function, address) : callWithValues(function, address, info);
  if (deferred::pending && !givesObjects(function.signature)) deferred::finish();
  return result;
}

}  // namespace node_efl
