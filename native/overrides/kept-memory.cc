// Rows and toolbars walk their lists of what can take the focus, and may move the focus on the way. A listener, or the
// widget itself, can then work out the focus order anew, which frees those lists. Eina's own delay in freeing can be
// switched off, and a listener can use it up. So what is freed in working out the order is kept until EFL has returned.
// So is what a listener frees: a place in the selection of a list that is going through it, or the item whose signal it is.
#include "kept-memory.h"

#include <Elementary.h>

#include <deque>

#include "../deferred.h"
#include "../js.h"
#include "override.h"

namespace {

struct Freed {
  void* memory;
  void (*release)(void*);
  size_t size;
};

// Some outlast the call too, as in Eina's own queue.
constexpr size_t kBlocksKept = 4096;

unsigned walks = 0;
auto& kept = *new std::deque<Freed>;

}  // namespace

OVERRIDE void eina_freeq_ptr_add(Eina_FreeQ* queue, void* memory, void (*release)(void*), size_t size) {
  static auto* const original = ORIGINAL(eina_freeq_ptr_add);
  if (!eina_main_loop_is() || queue != eina_freeq_main_get()) return original(queue, memory, release, size);
  if (walks == 0 && !node_efl::js::insideCallback()) return original(queue, memory, release, size);
  kept.push_back({memory, release, size});
  if (kept.size() > 2 * kBlocksKept) node_efl::deferred::pending = true;
}

void node_efl::releaseKeptMemory() {
  static auto* const original = ORIGINAL(eina_freeq_ptr_add);
  while (kept.size() > kBlocksKept) {
    const Freed oldest = kept.front();
    kept.pop_front();
    original(eina_freeq_main_get(), oldest.memory, oldest.release, oldest.size);
  }
}

OVERRIDE void efl_ui_focus_object_setup_order(Eo* object) {
  static auto* const original = ORIGINAL(efl_ui_focus_object_setup_order);
  walks++;
  original(object);
  walks--;
}
