// Conversions of the kinds that cross in the frame. JavaScript has checked every range already.
#pragma once

#include <cstring>

#include "handles.h"
#include "table.h"

namespace node_efl {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "Value's members must overlap at their low bytes");
static_assert(sizeof(long) == sizeof(void*), "long travels as a pointer");

// False if the number is the handle of an object that is gone.
inline bool numberToC(const Type& type, double number, Value* value) {
  switch (type.kind) {
    case Kind::Float:
      value->f = static_cast<float>(number);
      return true;
    case Kind::Double:
      value->d = number;
      return true;
    case Kind::Object:
    case Kind::Opaque:
      value->p = handles::pointerOf(static_cast<uint32_t>(number));
      return value->p || number == 0;
    case Kind::Callback:
      value->p = number != 0 ? kCallbacks[type.reference].trampoline : nullptr;
      return true;
    default:
      value->l = static_cast<long long>(number);
      return true;
  }
}

inline double numberFromC(const Type& type, Value value) {
  switch (type.kind) {
    case Kind::Bool: return static_cast<uint8_t>(value.i) != 0;
    case Kind::Char: return static_cast<int8_t>(value.i);
    case Kind::UChar: return static_cast<uint8_t>(value.i);
    case Kind::Short: return static_cast<int16_t>(value.i);
    case Kind::UShort: return static_cast<uint16_t>(value.i);
    case Kind::Int: return value.i;
    case Kind::UInt: return static_cast<uint32_t>(value.i);
    case Kind::Long: return static_cast<double>(reinterpret_cast<intptr_t>(value.p));
    case Kind::Int64: return static_cast<double>(value.l);
    case Kind::Float: return value.f;
    case Kind::Double: return value.d;
    case Kind::Object: return handles::ticketOfObject(value.p);
    case Kind::Opaque: return handles::ticketOfOpaque(value.p, type.reference);
    default: return static_cast<double>(reinterpret_cast<uintptr_t>(value.p));
  }
}

// The bytes that one value takes in a C array, where a struct lies inline.
inline size_t sizeOf(const Type& type) {
  switch (type.kind) {
    case Kind::Bool: case Kind::Char: case Kind::UChar: return 1;
    case Kind::Short: case Kind::UShort: return 2;
    case Kind::Int: case Kind::UInt: case Kind::Float: return 4;
    case Kind::Int64: case Kind::Double: return 8;
    case Kind::Struct: return kStructs[type.reference].size;
    default: return sizeof(void*);
  }
}

inline Value load(const Type& type, const void* address) {
  Value value{};
  if (type.kind == Kind::Struct) value.p = const_cast<void*>(address);
  else std::memcpy(&value, address, sizeOf(type));
  return value;
}

}  // namespace node_efl
