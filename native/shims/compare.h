// Eina's comparison takes no data argument, so the callback waits here during a sorted insert.
#pragma once

#include <utility>

#include "shim.h"

namespace node_efl {

class Comparison {
 public:
  using Callback = double (*)(void* data, const void* a, const void* b);

  Comparison(Callback callback, void* data) : callback_(callback), data_(data), outer_(std::exchange(current_, this)) {}
  ~Comparison() { current_ = outer_; }

  static int compare(const void* a, const void* b) {
    const double order = current_->callback_(current_->data_, a, b);
    return (order > 0) - (order < 0);
  }

 private:
  static inline Comparison* current_ = nullptr;
  Callback callback_;
  void* data_;
  Comparison* outer_;
};

}  // namespace node_efl
