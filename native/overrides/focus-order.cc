// Rows and toolbars walk their lists of what can take the focus, and may move the focus on the way. A listener, or the
// widget itself, can then work out the focus order anew, which frees those lists. Eina's own delay in freeing can be
// switched off, and a listener can use it up. So what is freed in working out the order is kept a while longer.
#include <Elementary.h>

#include <atomic>
#include <deque>

#include "../js.h"
#include "override.h"

namespace {

struct Freed {
  void* memory;
  void (*release)(void*);
  size_t size;
};

constexpr size_t kBlocksKept = 4096;

// Any thread may free.
std::atomic<unsigned> walks{0};
auto& kept = *new std::deque<Freed>;

}  // namespace

OVERRIDE void eina_freeq_ptr_add(Eina_FreeQ* queue, void* memory, void (*release)(void*), size_t size) {
  static auto* const original = ORIGINAL(eina_freeq_ptr_add);
  if (walks == 0 || !eina_main_loop_is() || queue != eina_freeq_main_get()) return original(queue, memory, release, size);
  kept.push_back({memory, release, size});
  while (kept.size() > kBlocksKept && !node_efl::js::insideCallback()) {
    const Freed oldest = kept.front();
    kept.pop_front();
    original(queue, oldest.memory, oldest.release, oldest.size);
  }
}

OVERRIDE void efl_ui_focus_object_setup_order(Eo* object) {
  static auto* const original = ORIGINAL(efl_ui_focus_object_setup_order);
  // Only this thread writes it, and a locked increment would slow every widget's birth.
  const unsigned outer = walks.load(std::memory_order_relaxed);
  walks.store(outer + 1, std::memory_order_relaxed);
  original(object);
  walks.store(outer, std::memory_order_relaxed);
}
