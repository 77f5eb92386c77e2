// Evas first takes the focus from another object, and then gives it to this one even if a listener has deleted it
// meanwhile. The canvas keeps pointing at it.
#include <Evas.h>

#include "override.h"

OVERRIDE void evas_object_focus_set(Evas_Object* object, Eina_Bool focused) {
  static auto* const original = ORIGINAL(evas_object_focus_set);
  if (!focused || !object || !efl_ref(object)) return original(object, focused);
  original(object, EINA_TRUE);
  if (efl_invalidated_get(object) && evas_object_focus_get(object)) original(object, EINA_FALSE);
  efl_unref(object);
}
