// A toolbar listens for the end of an icon's change each time that it starts one. After two changes in a row, the second
// listener takes the new icon for the old one, and deletes it.
#include <Elementary.h>

#include "override.h"

extern "C" const Efl_Class* elm_toolbar_class_get();

OVERRIDE void elm_layout_signal_callback_add(Evas_Object* view, const char* signal, const char* source, Edje_Signal_Cb listener,
                                             void* data) {
  static auto* const original = ORIGINAL(elm_layout_signal_callback_add);
  if (eina_streq(signal, "elm,state,icon_set,done") && efl_isa(elm_object_parent_widget_get(view), elm_toolbar_class_get())) {
    elm_layout_signal_callback_del(view, signal, source, listener);
    // The theme makes room for an icon on this signal, which EFL sends only for a new item.
    elm_layout_signal_emit(view, elm_layout_content_get(view, "elm.swallow.icon_new") ? "elm,icon,visible" : "elm,icon,hidden", "elm");
  }
  original(view, signal, source, listener, data);
}
