#include <algorithm>
#include <iterator>

#include "../adopt.h"
#include "../overrides/override.h"
#include "shim.h"

namespace {

// A colour selector's private state, in an EFL that is built for X.
struct State {
  void* parts[9];
  int grab[4];
  void* handlersAndItems[13];
  int geometryAndColours[11];
  double hsl[3];
  int mode, focused, bar;
};

}  // namespace

// It takes the new mode, empties its parts, which moves the focus, and only then makes the picker that a listener's colour
// would be written to. So they are emptied first.
SHIM void shim_colorselector_mode_set(Evas_Object* selector, Elm_Colorselector_Mode mode) {
  constexpr const char* kParts[] = {"elm.selector", "selector", "elm.palette", "palette", "elm.picker", "picker"};
  const auto contentOf = [&](const char* part) { return edje_object_part_swallow_get(elm_layout_edje_get(selector), part); };
  const Elm_Colorselector_Mode before = elm_colorselector_mode_get(selector);
  if (mode == before) return;
  for (const char* part : kParts) {
    if (contentOf(part)) node_efl::shelvePart(selector, part);
    // A listener's choice of mode is the later one.
    if (elm_colorselector_mode_get(selector) != before) return;
  }
  if (std::none_of(std::begin(kParts), std::end(kParts), contentOf)) elm_colorselector_mode_set(selector, mode);
}

// The keys then go to the bars. Up from the first bar into the palette has left the current one at -1.
SHIM void shim_colorselector_palette_clear(Evas_Object* selector) {
  elm_colorselector_palette_clear(selector);
  if (elm_colorselector_mode_get(selector) != ELM_COLORSELECTOR_BOTH || !isEfl126()) return;
  auto* state = static_cast<State*>(efl_data_scope_get(selector, efl_class_get(selector)));
  if (state->mode == ELM_COLORSELECTOR_BOTH && state->focused == ELM_COLORSELECTOR_COMPONENTS && state->bar == -1) state->bar = 0;
}
