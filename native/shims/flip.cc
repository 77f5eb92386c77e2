#include "shim.h"
#include "stray-jobs.h"

// A flip that the user can turn leaves behind the areas that take the pointer, and the job that follows it.
SHIM Evas_Object* shim_flip_add(Evas_Object* parent) {
  Evas_Object* flip = elm_flip_add(parent);
  if (!flip) return nullptr;
  const auto stop = [](void*, Evas*, Evas_Object* going, void*) { elm_flip_interaction_set(going, ELM_FLIP_INTERACTION_NONE); };
  evas_object_event_callback_priority_add(flip, EVAS_CALLBACK_DEL, INT16_MAX, stop, nullptr);
  node_efl::dropStrayJobsOf(flip);
  return flip;
}
