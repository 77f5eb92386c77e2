// A toolbar and a multibuttonentry go on timing a long press on an item that has been freed.
#include "item-timers.h"

#include <Ecore.h>

#include <unordered_map>

#include "../live-object.h"
#include "override.h"

namespace {

struct Timer {
  Ecore_Timer* id;
  const void* data;
};

// The latest of each function: there is one press at a time.
auto& timers = *new std::unordered_map<Ecore_Task_Cb, Timer>;

}  // namespace

// The widget still holds the timer, and will delete it.
void node_efl::stopTimersOf(const Eo* item) {
  const void* data = efl_data_scope_get(item, efl_class_get(item));
  for (const auto& [function, timer] : timers) {
    if (timer.data == data && isLiveObject(timer.id)) ecore_timer_freeze(timer.id);
  }
}

OVERRIDE Ecore_Timer* ecore_timer_add(double seconds, Ecore_Task_Cb function, const void* data) {
  static auto* const original = ORIGINAL(ecore_timer_add);
  Ecore_Timer* timer = original(seconds, function, data);
  if (timer && eina_main_loop_is()) timers[function] = {timer, data};
  return timer;
}
