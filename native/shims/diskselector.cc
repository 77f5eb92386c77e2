// What EFL 1.26 gets wrong about a diskselector's labels.
#include "walk.h"

namespace {

// An item this near to an end of the selector counts as a side item.
constexpr int kEdge = 5;

// The default theme's look for a long label in the middle leaves it no room.
void showLongLabel(void* selector, Evas_Object* view, const char*, const char*) {
  int left = 0, room = 0, x = 0, width = 0;
  evas_object_geometry_get(static_cast<Evas_Object*>(selector), &left, nullptr, &room, nullptr);
  evas_object_geometry_get(view, &x, nullptr, &width, nullptr);
  if (x > left + kEdge && x + width < left + room - kEdge) edje_object_signal_emit(view, "elm,state,center", "elm");
}

void prepareItems(Evas_Object* selector, Evas_Object* within) {
  if (!eina_streq(evas_object_type_get(within), "Evas_Object_Box")) {
    return node_efl::forEachMember(within, [&](Evas_Object* member) { prepareItems(selector, member); });
  }
  node_efl::forEachAndFree<Evas_Object>(evas_object_box_children_get(within), [&](Evas_Object* view) {
    if (!efl_isa(view, EFL_CANVAS_LAYOUT_CLASS)) return;
    edje_object_signal_callback_del_full(view, "elm,state,center_small", "elm", showLongLabel, selector);
    edje_object_signal_callback_add(view, "elm,state,center_small", "elm", showLongLabel, selector);
  });
  evas_object_smart_calculate(within);
}

// After a new item or a program's choice, EFL scrolls, sends "selected", and then dims the labels by where they
// are. Left to itself, the box would not have moved them yet.
void onSelected(void*, Evas_Object* selector, void*) { prepareItems(selector, selector); }

}  // namespace

SHIM Evas_Object* shim_diskselector_add(Evas_Object* parent) {
  Evas_Object* selector = elm_diskselector_add(parent);
  if (selector)
    evas_object_smart_callback_priority_add(selector, "selected", EVAS_CALLBACK_PRIORITY_BEFORE, onSelected, nullptr);
  return selector;
}
