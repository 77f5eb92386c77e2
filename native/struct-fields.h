// What the generated struct accessors need. The compiler, not the description, knows each field's offset.
#pragma once

#include <Elementary.h>

#include <type_traits>

#include "shims/structs.h"
#include "table.h"

namespace node_efl {

template <class T>
Value toValue(T field) {
  Value value{};
  if constexpr (std::is_pointer_v<T>) value.p = const_cast<void*>(static_cast<const void*>(field));
  else if constexpr (std::is_same_v<T, float>) value.f = field;
  else if constexpr (std::is_same_v<T, double>) value.d = field;
  // Sign-extended, so that it reads right at any width on a little-endian machine.
  else value.l = static_cast<long long>(field);
  return value;
}

template <class T>
T fromValue(Value value) {
  if constexpr (std::is_pointer_v<T>) return static_cast<T>(value.p);
  else if constexpr (std::is_same_v<T, float>) return value.f;
  else if constexpr (std::is_same_v<T, double>) return value.d;
  else return static_cast<T>(value.l);
}

// A macro, because a bit-field cannot be passed by reference.
#define STORE_FIELD(field, value) field = fromValue<std::decay_t<decltype(field)>>(value)

}  // namespace node_efl
