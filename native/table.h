// The shape of the tables that binding/generator writes from the API description.
#pragma once

#include <cstddef>
#include <cstdint>

namespace node_efl {

// One C argument or result. Narrow integers travel as `i`; `long` travels as `p`.
union Value {
  int i;
  long long l;
  float f;
  double d;
  void* p;
};

// Kinds up to Data cross to JavaScript in the shared frame. The others cross as JavaScript values.
enum class Kind : uint8_t {
  Bool, Char, UChar, Short, UShort, Int, UInt, Long, ULong, Int64, Float, Double,
  Object, Opaque, Callback, Data,
  Void, Null, Payload,
  String, Bytes, Struct, List, Iterator, Array,
};

enum class Direction : uint8_t { In, Out, InOut };

enum class Memory : uint8_t {
  Borrowed,  // Valid for the call, or until the next one.
  Free,      // A result that the caller frees.
  Unshare,   // A result that the caller gives to eina_stringshare_del.
  Taken,     // An argument that EFL frees.
  Interned,  // A string argument that EFL keeps without copying it.
  Direct,    // A number that is cast to the payload pointer, not behind it.
};

struct Type {
  Kind kind;
  Direction direction;
  Memory memory;
  // The class, struct, callback or element type, as the kind needs.
  uint16_t reference;
  // Of an array or bytes: fixed if positive, in argument -1 - length if negative, else up to a NULL.
  int16_t length;

  bool inFrame() const { return kind <= Kind::Data; }
  bool isNumber() const { return kind <= Kind::Double; }
  bool isBoxed() const { return kind >= Kind::String; }
};

struct Signature {
  uint16_t result;
  uint16_t firstParam;  // In kTypeLists.
  uint8_t paramCount;
  uint8_t boxedInputs;
  uint8_t boxedResults;
};

using Thunk = Value (*)(void* function, const Value* args);

struct Function {
  const char* symbol;
  uint16_t thunk;
  Signature signature;
};

struct Callback {
  void* trampoline;
  Signature signature;
  int defaultResult;
};

struct Struct {
  size_t size;
  uint16_t firstField;  // In kTypeLists.
  uint8_t fieldCount;
  void (*read)(const void* from, Value* fields);
  void (*write)(void* to, const Value* fields);
};

struct EoClass {
  const char* symbol;
  uint16_t classId;
};

constexpr size_t kMaxParams = 30;
constexpr size_t kMaxFields = 64;

extern const Type kTypes[];
extern const uint16_t kTypeLists[];
extern const Thunk kThunks[];
extern const Function kFunctions[];
extern const Callback kCallbacks[];
extern const Struct kStructs[];
extern const EoClass kEoClasses[];  // Parents before subclasses.
extern const size_t kTypeCount, kFunctionCount, kEoClassCount;
extern const char kTableHash[];
extern void* resolvedFunctions[];

inline const Type& paramType(const Signature& signature, size_t index) {
  return kTypes[kTypeLists[signature.firstParam + index]];
}

}  // namespace node_efl
