// A naviframe deletes a page as soon as its theme says that it has slid out, though it was never popped, or is being
// pushed or popped just now. Such a page goes in a job.
#include <Elementary.h>

#include "../handles.h"
#include "../items.h"
#include "../scoped.h"
#include "../shims/walk.h"
#include "override.h"

namespace {

constexpr const char* kSlidOut = "elm,action,popped,finished";

Edje_Signal_Cb endPop = nullptr;
int popsUnderWay = 0;

bool isPopped(const Evas_Object* view) { return evas_object_data_get(view, "out_of_list"); }

void endPage(void* waiting) {
  auto* view = static_cast<Evas_Object*>(waiting);
  if (isPopped(view)) return elm_object_signal_emit(view, kSlidOut, "elm");
  Elm_Object_Item* page = nullptr;
  node_efl::forEachAndFree<Elm_Object_Item>(elm_naviframe_items_get(elm_object_parent_widget_get(view)), [&](Elm_Object_Item* each) {
    if (node_efl::items::viewOf(each) == view) page = each;
  });
  if (page) elm_object_item_del(page);
}

void endPopIfPopped(void* page, Evas_Object* view, const char* signal, const char* source) {
  if (popsUnderWay == 0 && isPopped(view)) endPop(page, view, signal, source);
  else ecore_job_add(endPage, view);
}

}  // namespace

OVERRIDE void elm_object_signal_callback_add(Evas_Object* widget, const char* signal, const char* source, Edje_Signal_Cb callback,
                                             void* data) {
  static auto* const original = ORIGINAL(elm_object_signal_callback_add);
  // The first to ask is a naviframe, unless the program does so of a widget that it has seen.
  if (!endPop && eina_streq(signal, kSlidOut) && !node_efl::handles::has(widget)) endPop = callback;
  original(widget, signal, source, callback == endPop ? endPopIfPopped : callback, data);
}

OVERRIDE Evas_Object* elm_naviframe_item_pop(Elm_Naviframe* naviframe) {
  static auto* const original = ORIGINAL(elm_naviframe_item_pop);
  const node_efl::Deeper popping(popsUnderWay);
  return original(naviframe);
}
