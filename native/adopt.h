#pragma once

#include <Elementary.h>

#include "symbols.h"

namespace node_efl {

// Makes `child` the widget's own, which then deletes it with itself. Elementary keeps this function to itself.
inline bool adopt(Evas_Object* widget, Evas_Object* child) {
  static auto* const add = symbols::findAs<Eina_Bool(Evas_Object*, Evas_Object*)>("elm_widget_sub_object_add");
  return add && add(widget, child);
}

// Empties a part, but has its content go with the widget, which may put it back. EFL would give it to the window.
inline void shelvePart(Evas_Object* widget, const char* part) {
  Evas_Object* content = elm_object_part_content_unset(widget, part);
  if (!content) return;
  evas_object_hide(content);
  adopt(widget, content);
}

}  // namespace node_efl
