// One thunk per signature shape calls C, and one trampoline per callback type is called by it.
#pragma once

#include <type_traits>
#include <utility>

#include "table.h"

namespace node_efl {

// In callbacks.cc.
Value runCallback(size_t index, const Value* args);

template <class T>
constexpr T Value::*memberFor() {
  if constexpr (std::is_same_v<T, int>) return &Value::i;
  else if constexpr (std::is_same_v<T, long long>) return &Value::l;
  else if constexpr (std::is_same_v<T, float>) return &Value::f;
  else if constexpr (std::is_same_v<T, double>) return &Value::d;
  else return &Value::p;
}

template <class T>
Value valueOf(T plain) {
  Value value{};
  value.*memberFor<T>() = plain;
  return value;
}

template <class Result, class... Args, size_t... Index>
Result spread(void* function, [[maybe_unused]] const Value* args, std::index_sequence<Index...>) {
  return reinterpret_cast<Result (*)(Args...)>(function)(args[Index].*memberFor<Args>()...);
}

template <class Result, class... Args>
Value thunk(void* function, const Value* args) {
  if constexpr (std::is_void_v<Result>) {
    spread<void, Args...>(function, args, std::index_sequence_for<Args...>());
    return {};
  } else {
    return valueOf(spread<Result, Args...>(function, args, std::index_sequence_for<Args...>()));
  }
}

template <size_t Index, class Result, class... Args>
Result trampoline(Args... plain) {
  const Value args[] = {valueOf(plain)...};
  [[maybe_unused]] const Value result = runCallback(Index, args);
  if constexpr (!std::is_void_v<Result>) return result.*memberFor<Result>();
}

}  // namespace node_efl
