// Shared by the shims behind node-efl/testing.
#pragma once

#include "../items.h"
#include "walk.h"

namespace node_efl::testing {

inline Ecore_Evas* ecoreEvasOf(const Evas_Object* object) {
  return ecore_evas_ecore_evas_get(evas_object_evas_get(object));
}

using node_efl::forEach;
using node_efl::forEachAndFree;
using node_efl::forEachMember;

inline bool isInside(const Evas_Object* object, const Evas_Object* container) {
  while (object && object != container) object = evas_object_smart_parent_get(object);
  return object != nullptr;
}

// The group of an Edje object, and "" for any other.
inline const char* groupOf(const Evas_Object* object) {
  const char* group = nullptr;
  if (efl_isa(object, EFL_CANVAS_LAYOUT_CLASS)) edje_object_file_get(object, nullptr, &group);
  return group ? group : "";
}

// Whether a widget holds it, as against its being a piece of a theme.
inline bool isContent(const Evas_Object* object) {
  return elm_object_widget_check(object) || evas_object_data_get(object, "elm-parent");
}

// Classes are named by their getters, which the public headers do not declare.
bool isA(const Eo* object, const char* classGetter);

// What draws the object, or its item. Null for an item that is not drawn now.
inline Evas_Object* viewOf(Evas_Object* object, Elm_Object_Item* item) { return item ? items::viewOf(item) : object; }

// The point of the window at (x, y) from the view's corner. -1 is the middle of the view's visible part.
Eina_Position2D locate(Evas_Object* view, int x, int y);

}  // namespace node_efl::testing
