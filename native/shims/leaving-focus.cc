// A widget must hear that it has left its focus manager before it is freed. It hears by an event, which freezing silences.
#include <Efl_Ui.h>

#include "shim.h"

namespace {

void thaw(Evas_Object* object) {
  evas_object_freeze_events_set(object, EINA_FALSE);
  if (!elm_object_widget_check(object)) return;
  efl_event_callback_call(object, EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_MANAGER_CHANGED, efl_ui_focus_object_focus_manager_get(object));
}

void onInvalidate(void*, const Efl_Event* event) { thaw(event->object); }

}  // namespace

SHIM void shim_freeze_events_set(Evas_Object* object, Eina_Bool frozen) {
  if (frozen == evas_object_freeze_events_get(object)) return;
  if (frozen) {
    efl_event_callback_add(object, EFL_EVENT_INVALIDATE, onInvalidate, nullptr);
    evas_object_freeze_events_set(object, EINA_TRUE);
  } else {
    efl_event_callback_del(object, EFL_EVENT_INVALIDATE, onInvalidate, nullptr);
    thaw(object);
  }
}
