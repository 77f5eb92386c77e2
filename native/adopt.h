#pragma once

#include <Evas.h>

#include "symbols.h"

namespace node_efl {

// Makes `child` the widget's own, which then deletes it with itself. Elementary keeps this function to itself.
inline bool adopt(Evas_Object* widget, Evas_Object* child) {
  static auto* const add = symbols::findAs<Eina_Bool(Evas_Object*, Evas_Object*)>("elm_widget_sub_object_add");
  return add && add(widget, child);
}

}  // namespace node_efl
