// As a row works out its focus order, it walks its list of content and may move the focus. A listener can then have
// that list freed, by restyling or updating the rows. Eina's own delay in freeing has a limit, and can be switched off.
// So what a listener frees meanwhile is kept until the walk is over.
#include <Elementary.h>

#include <atomic>
#include <utility>
#include <vector>

#include "../js.h"
#include "override.h"

namespace {

struct Freed {
  Eina_FreeQ* queue;
  void* memory;
  void (*release)(void*);
  size_t size;
};

// Any thread may free.
std::atomic<unsigned> walks{0};
auto& kept = *new std::vector<Freed>;

}  // namespace

OVERRIDE void eina_freeq_ptr_add(Eina_FreeQ* queue, void* memory, void (*release)(void*), size_t size) {
  static auto* const original = ORIGINAL(eina_freeq_ptr_add);
  const bool keeps = walks > 0 && eina_main_loop_is() && node_efl::js::insideCallback() && queue == eina_freeq_main_get();
  if (keeps) kept.push_back({queue, memory, release, size});
  else original(queue, memory, release, size);
}

OVERRIDE void efl_ui_focus_object_setup_order(Eo* object) {
  static auto* const original = ORIGINAL(efl_ui_focus_object_setup_order);
  // Only this thread writes it, and a locked increment would slow every widget's birth.
  const unsigned outer = walks.load(std::memory_order_relaxed);
  walks.store(outer + 1, std::memory_order_relaxed);
  original(object);
  walks.store(outer, std::memory_order_relaxed);
  if (outer > 0 || kept.empty()) return;
  for (const Freed& each : std::exchange(kept, {})) eina_freeq_ptr_add(each.queue, each.memory, each.release, each.size);
}
