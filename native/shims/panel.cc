// When a window goes with the focus inside a panel, EFL hands the focus to that panel after it has left the
// focus order, with errors. A panel that is deleted ahead of its window's other widgets leaves cleanly.
#include "shim.h"

namespace {

void deletePanel(void* panel, Evas*, Evas_Object*, void*) { evas_object_del(static_cast<Evas_Object*>(panel)); }

void forgetPanel(void* window, Evas*, Evas_Object* panel, void*) {
  evas_object_event_callback_del_full(static_cast<Evas_Object*>(window), EVAS_CALLBACK_DEL, deletePanel, panel);
}

}  // namespace

SHIM Evas_Object* shim_panel_add(Evas_Object* parent) {
  Evas_Object* panel = elm_panel_add(parent);
  if (!panel) return nullptr;
  Evas_Object* window = elm_object_top_widget_get(panel);
  evas_object_event_callback_priority_add(window, EVAS_CALLBACK_DEL, EVAS_CALLBACK_PRIORITY_AFTER, deletePanel, panel);
  evas_object_event_callback_add(panel, EVAS_CALLBACK_DEL, forgetPanel, window);
  return panel;
}
