// Genlist filters in the background, from a queue and an idle enterer. It stalls after 128 rows, and neither a
// deleted row leaves the queue nor a deleted list ends the enterer. So the filter runs to its end here, at once.
#include "shim.h"

namespace {

struct Watch {
  Ecore_Idle_Enterer* enterer = nullptr;
  bool done = false;
};

// An idle enterer is a callback on the loop, with itself as the data.
void noteEnterer(void* watch, const Efl_Event* event) {
  const auto* added = static_cast<const Efl_Callback_Array_Item_Full*>(event->info);
  if (added->desc == EFL_LOOP_EVENT_IDLE_ENTER) static_cast<Watch*>(watch)->enterer = static_cast<Ecore_Idle_Enterer*>(added->user_data);
}

void noteDone(void* watch, Evas_Object*, void*) { static_cast<Watch*>(watch)->done = true; }

}  // namespace

SHIM void shim_rows_filter(Evas_Object* widget, Evas_Object* list) {
  static char key;
  Watch watch;
  evas_object_ref(list);
  efl_event_callback_add(efl_main_loop_get(), EFL_EVENT_CALLBACK_ADD, noteEnterer, &watch);
  evas_object_smart_callback_add(list, "filter,done", noteDone, &watch);
  elm_genlist_filter_set(widget, &key);
  evas_object_smart_callback_del_full(list, "filter,done", noteDone, &watch);
  efl_event_callback_del(efl_main_loop_get(), EFL_EVENT_CALLBACK_ADD, noteEnterer, &watch);
  if (!watch.done) {
    if (watch.enterer) ecore_idle_enterer_del(watch.enterer);
    // Stepping onto a row filters it.
    for (Elm_Object_Item* item = elm_genlist_first_item_get(list); item;) item = elm_genlist_item_next_get(item);
    if (watch.enterer) evas_object_smart_callback_call(list, "filter,done", nullptr);
  }
  evas_object_unref(list);
}
