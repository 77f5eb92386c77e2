// How widgets listen to the themes of their items.
#include <Elementary.h>

#include "../class-name.h"
#include "../live-object.h"
#include "override.h"

extern "C" const Efl_Class* elm_toolbar_class_get();

namespace {

void deleteItemSoon(void* item, Evas_Object*, const char*, const char*) {
  ecore_job_add([](void* waiting) { elm_object_item_del(static_cast<Eo*>(waiting)); }, item);
}

}  // namespace

OVERRIDE void elm_layout_signal_callback_add(Evas_Object* view, const char* signal, const char* source, Edje_Signal_Cb listener,
                                             void* data) {
  static auto* const original = ORIGINAL(elm_layout_signal_callback_add);
  // A multibuttonentry would delete the item as it gives it the focus, which delivers pending signals, and then use it.
  if (eina_streq(signal, "elm,deleted") && node_efl::isLiveObject(data) && node_efl::hasClass(elm_object_parent_widget_get(view), "Elm.Multibuttonentry"))
    listener = deleteItemSoon;
  // A toolbar listens for the end of an icon's change each time that it starts one. After two changes in a row, the second
  // listener would take the new icon for the old one, and delete it.
  if (eina_streq(signal, "elm,state,icon_set,done") && efl_isa(elm_object_parent_widget_get(view), elm_toolbar_class_get())) {
    elm_layout_signal_callback_del(view, signal, source, listener);
    // The theme makes room for an icon on this signal, which EFL sends only for a new item.
    elm_layout_signal_emit(view, elm_layout_content_get(view, "elm.swallow.icon_new") ? "elm,icon,visible" : "elm,icon,hidden", "elm");
  }
  original(view, signal, source, listener, data);
}
