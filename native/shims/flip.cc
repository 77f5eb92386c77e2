#include "shim.h"

// A flip leaves behind the areas that take the pointer. It has them in any mode, and drops them only on a change to none.
SHIM Evas_Object* shim_flip_add(Evas_Object* parent) {
  Evas_Object* flip = elm_flip_add(parent);
  if (!flip) return nullptr;
  const auto dropAreas = [](void*, Evas*, Evas_Object* going, void*) {
    elm_flip_interaction_set(going, ELM_FLIP_INTERACTION_ROTATE);
    elm_flip_interaction_set(going, ELM_FLIP_INTERACTION_NONE);
  };
  evas_object_event_callback_priority_add(flip, EVAS_CALLBACK_DEL, INT16_MAX, dropAreas, nullptr);
  return flip;
}
