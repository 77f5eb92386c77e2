// While Ecore waits for a thread, as for a folder's listing or a picture's preload, it takes the messages of all threads.
// The animators' ticks are among them, and would run in the middle of whatever is waiting, such as a deletion.
#include <Ecore.h>

#include "override.h"

namespace {

constexpr double kModelWait = 0.1;

Eina_Bool waitWithoutTicks(Ecore_Thread* thread, double seconds) {
  static auto* const original = ORIGINAL(ecore_thread_wait);
  if (!eina_main_loop_is() || ecore_animator_source_get() != ECORE_ANIMATOR_SOURCE_TIMER) return original(thread, seconds);
  ecore_animator_source_set(ECORE_ANIMATOR_SOURCE_CUSTOM);
  const Eina_Bool ended = original(thread, seconds);
  ecore_animator_source_set(ECORE_ANIMATOR_SOURCE_TIMER);
  return ended;
}

// A folder's model that ends waits for the task of each entry, cancels it, and waits again, though that may have freed it.
// Below another thread's message it waits in vain, since Ecore has taken theirs already. So after one such wait, the
// tasks are only cancelled.
void endTaskOfModel(Ecore_Thread* thread) {
  static double lastFailure = -kModelWait;
  if (ecore_time_get() - lastFailure >= kModelWait && waitWithoutTicks(thread, kModelWait)) return;
  ecore_thread_cancel(thread);
  lastFailure = ecore_time_get();
}

}  // namespace

OVERRIDE Eina_Bool ecore_thread_wait(Ecore_Thread* thread, double seconds) {
  if (seconds != kModelWait || !isEfl126() || !isInLibrary(__builtin_return_address(0), "libeio.")) return waitWithoutTicks(thread, seconds);
  endTaskOfModel(thread);
  return EINA_TRUE;
}
