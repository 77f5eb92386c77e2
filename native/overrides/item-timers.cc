// A toolbar, a multibuttonentry and a colour selector go on timing a long press on an item that has been freed. A clock
// forgets a timer of its own, which then outlives it.
#include "item-timers.h"

#include <Ecore.h>
#include <Efl_Core.h>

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

void endIfOrphaned(void* owner, const Efl_Event* tick) {
  if (node_efl::isLiveObject(owner) && !efl_invalidated_get(static_cast<Eo*>(owner))) return;
  efl_event_callback_stop(tick->object);
  efl_del(tick->object);
}

}  // namespace

void node_efl::stopTimersOf(const void* data) {
  for (const auto& [function, timer] : timers) {
    if (timer.data == data && node_efl::isLiveObject(timer.id)) ecore_timer_freeze(timer.id);
  }
}

OVERRIDE Ecore_Timer* ecore_timer_add(double seconds, Ecore_Task_Cb function, const void* data) {
  static auto* const original = ORIGINAL(ecore_timer_add);
  Ecore_Timer* timer = original(seconds, function, data);
  if (!timer || !data || !eina_main_loop_is()) return timer;
  if (!node_efl::isLiveObject(data)) timers[function] = {timer, data};
  else efl_event_callback_priority_add(timer, EFL_LOOP_TIMER_EVENT_TIMER_TICK, EFL_CALLBACK_PRIORITY_BEFORE, endIfOrphaned, data);
  return timer;
}
