// What EFL 1.26 gets wrong, or cannot say, about widgets that hold others.
#include "../log.h"
#include "../symbols.h"
#include "walk.h"

SHIM void shim_box_layout_set(Evas_Object* evasBox, int layout);

// A negative layout is Elementary's own.
SHIM void shim_elm_box_layout_set(Evas_Object* box, int layout) {
  if (layout < 0) return elm_box_layout_set(box, nullptr, nullptr, nullptr);
  node_efl::forEachMember(box, [&](Evas_Object* member) {
    if (evas_object_smart_type_check(member, "Evas_Object_Box")) shim_box_layout_set(member, layout);
  });
}

// EFL 1.26 gives this size to the Page Up and Page Down keys alone, and leaves the pages as they were.
SHIM void shim_scroller_page_size_set(Evas_Object* scroller, int width, int height) {
  using SetPaging = void(Evas_Object*, double, double, int, int);
  auto* setPaging = node_efl::symbols::findAs<SetPaging>("elm_interface_scrollable_paging_set");
  if (!setPaging) return elm_scroller_page_size_set(scroller, width, height);
  double across = 0, down = 0;
  elm_scroller_page_relative_get(scroller, &across, &down);
  setPaging(scroller, across, down, width, height);
}

// EFL logs an error for each child on its way that is not a widget.
SHIM Evas_Object* shim_object_name_find(const Evas_Object* widget, const char* name, int depth) {
  const node_efl::log::Silence silence;
  return elm_object_name_find(widget, name, depth);
}
