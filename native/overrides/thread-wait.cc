// While Ecore waits for a thread, as for a folder's listing or a picture's preload, it takes the messages of all threads.
// The animators' ticks are among them, and would run in the middle of whatever is waiting, such as a deletion.
#include <Ecore.h>

#include "override.h"

OVERRIDE Eina_Bool ecore_thread_wait(Ecore_Thread* thread, double seconds) {
  static auto* const original = ORIGINAL(ecore_thread_wait);
  if (!eina_main_loop_is() || ecore_animator_source_get() != ECORE_ANIMATOR_SOURCE_TIMER) return original(thread, seconds);
  ecore_animator_source_set(ECORE_ANIMATOR_SOURCE_CUSTOM);
  const Eina_Bool ended = original(thread, seconds);
  ecore_animator_source_set(ECORE_ANIMATOR_SOURCE_TIMER);
  return ended;
}
