// A naviframe deletes a page whose theme says that it has slid out, though it was never popped and may be in use.
// Such a page goes in a job.
#include <Elementary.h>

#include "../handles.h"
#include "../items.h"
#include "../shims/walk.h"
#include "override.h"

namespace {

Edje_Signal_Cb endPop = nullptr;

void endPopIfPopped(void* page, Evas_Object* view, const char* signal, const char* source) {
  Elm_Object_Item* onStack = nullptr;
  node_efl::forEachAndFree<Elm_Object_Item>(elm_naviframe_items_get(elm_object_parent_widget_get(view)), [&](Elm_Object_Item* each) {
    if (node_efl::items::viewOf(each) == view) onStack = each;
  });
  if (!onStack) return endPop(page, view, signal, source);
  ecore_job_add([](void* waiting) { elm_object_item_del(static_cast<Eo*>(waiting)); }, onStack);
}

}  // namespace

OVERRIDE void elm_object_signal_callback_add(Evas_Object* widget, const char* signal, const char* source, Edje_Signal_Cb callback,
                                             void* data) {
  static auto* const original = ORIGINAL(elm_object_signal_callback_add);
  // The first to ask is a naviframe, unless the program does so of a widget that it has seen.
  if (!endPop && eina_streq(signal, "elm,action,popped,finished") && !node_efl::handles::has(widget)) endPop = callback;
  original(widget, signal, source, callback == endPop ? endPopIfPopped : callback, data);
}
