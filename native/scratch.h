// Memory that lives for one call.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <utility>
#include <vector>

namespace node_efl {

class Scratch {
 public:
  Scratch() {}
  Scratch(const Scratch&) = delete;
  ~Scratch() {
    for (auto [dispose, pointer] : deferred_) dispose(pointer);
  }

  // Not cleared.
  void* allocate(size_t size) {
    size = (size + kAlign - 1) / kAlign * kAlign;
    if (size <= sizeof local_ - used_) return local_ + std::exchange(used_, used_ + size);
    void* pointer = std::malloc(size);
    defer(std::free, pointer);
    return pointer;
  }

  void defer(void (*dispose)(void*), void* pointer) { deferred_.emplace_back(dispose, pointer); }

 private:
  static constexpr size_t kAlign = alignof(std::max_align_t);
  alignas(kAlign) char local_[768];
  size_t used_ = 0;
  std::vector<std::pair<void (*)(void*), void*>> deferred_;
};

}  // namespace node_efl
