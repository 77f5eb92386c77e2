// Each time that a tooltip is due and has no content, EFL drops it and leaves three callbacks on its object. They go on
// using the tooltip's record after it is freed. EFL removes one set of them only if the tooltip is showing.
#include <Elementary.h>

#include "override.h"

namespace {

const void* endingTooltip = nullptr;

}  // namespace

OVERRIDE void elm_object_tooltip_unset(Evas_Object* object) {
  static auto* const original = ORIGINAL(elm_object_tooltip_unset);
  const void* const outer = endingTooltip;
  endingTooltip = object && !efl_invalidating_get(object) ? evas_object_data_get(object, "_elm_tooltip") : nullptr;
  if (endingTooltip) {
    // No frame is drawn before it is gone.
    elm_object_tooltip_window_mode_set(object, EINA_FALSE);
    elm_object_tooltip_show(object);
  }
  original(object);
  endingTooltip = outer;
}

OVERRIDE void* evas_object_event_callback_del_full(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback,
                                                   const void* data) {
  static auto* const original = ORIGINAL(evas_object_event_callback_del_full);
  void* const removed = original(object, type, callback, data);
  if (removed && removed == endingTooltip) {
    while (original(object, type, callback, data)) continue;
  }
  return removed;
}
