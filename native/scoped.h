#pragma once

#include <utility>

namespace node_efl {

// Gives a variable a value for as long as it lives.
template <class Value>
class Scoped {
 public:
  template <class Given>
  Scoped(Value& variable, Given value) : variable_(variable), outer_(std::exchange(variable, std::move(value))) {}
  Scoped(const Scoped&) = delete;
  ~Scoped() { variable_ = std::move(outer_); }

 private:
  Value& variable_;
  Value outer_;
};

template <class Value, class Given>
Scoped(Value&, Given) -> Scoped<Value>;

// Adds one to a count for as long as it lives.
struct Deeper : Scoped<int> {
  explicit Deeper(int& depth) : Scoped(depth, depth + 1) {}
};

}  // namespace node_efl
