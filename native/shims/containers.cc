#include <cstring>

#include "../log.h"
#include "../symbols.h"
#include "box-layouts.h"
#include "shim.h"

Evas_Object_Box_Layout node_efl::boxLayout(const char* name) {
  static constexpr struct {
    const char* name;
    Evas_Object_Box_Layout layout;
  } kLayouts[] = {
      {"horizontal", evas_object_box_layout_horizontal},
      {"vertical", evas_object_box_layout_vertical},
      {"stack", evas_object_box_layout_stack},
      {"flow-horizontal", evas_object_box_layout_flow_horizontal},
      {"flow-vertical", evas_object_box_layout_flow_vertical},
      {"homogeneous-horizontal", evas_object_box_layout_homogeneous_horizontal},
      {"homogeneous-vertical", evas_object_box_layout_homogeneous_vertical},
      {"homogeneous-max-size-horizontal", evas_object_box_layout_homogeneous_max_size_horizontal},
      {"homogeneous-max-size-vertical", evas_object_box_layout_homogeneous_max_size_vertical},
  };
  for (const auto& entry : kLayouts) {
    if (name && std::strcmp(name, entry.name) == 0) return entry.layout;
  }
  return nullptr;
}

SHIM void shim_box_layout_set(Evas_Object* box, const char* name) {
  elm_box_layout_set(box, node_efl::boxLayout(name), nullptr, nullptr);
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
  node_efl::log::mute(true);
  Evas_Object* found = elm_object_name_find(widget, name, depth);
  node_efl::log::mute(false);
  return found;
}
