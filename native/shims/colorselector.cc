#include <algorithm>
#include <iterator>

#include "shim.h"

// It takes the new mode, empties its parts, which moves the focus, and only then makes the picker that a listener's colour
// would be written to. So they are emptied first.
SHIM void shim_colorselector_mode_set(Evas_Object* selector, Elm_Colorselector_Mode mode) {
  constexpr const char* kParts[] = {"elm.selector", "selector", "elm.palette", "palette", "elm.picker", "picker"};
  const auto contentOf = [&](const char* part) { return edje_object_part_swallow_get(elm_layout_edje_get(selector), part); };
  const Elm_Colorselector_Mode before = elm_colorselector_mode_get(selector);
  if (mode == before) return;
  for (const char* part : kParts) {
    if (contentOf(part)) evas_object_hide(elm_layout_content_unset(selector, part));
    // A listener's choice of mode is the later one.
    if (elm_colorselector_mode_get(selector) != before) return;
  }
  if (std::none_of(std::begin(kParts), std::end(kParts), contentOf)) elm_colorselector_mode_set(selector, mode);
}
