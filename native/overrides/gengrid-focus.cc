// A gengrid frees its map of content to rows before it deletes its other children, and looks there if one has the focus.
#include <Elementary.h>

#include "../class-name.h"
#include "override.h"

extern "C" {
Eo* efl_ui_focus_parent_provider_gen_item_fetch(Eo* provider, Eo* widget);
Eo* efl_ui_focus_parent_provider_find_logical_parent(Eo* provider, Eo* widget);
}

namespace {

bool isOfEndingGrid(const Eo* provider) {
  const Eo* grid = provider ? efl_parent_get(provider) : nullptr;
  return grid && efl_invalidating_get(grid) && node_efl::hasClass(grid, "Elm.Gengrid");
}

}  // namespace

OVERRIDE Eo* efl_ui_focus_parent_provider_gen_item_fetch(Eo* provider, Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_focus_parent_provider_gen_item_fetch);
  return isOfEndingGrid(provider) ? nullptr : original(provider, widget);
}

OVERRIDE Eo* efl_ui_focus_parent_provider_find_logical_parent(Eo* provider, Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_focus_parent_provider_find_logical_parent);
  return isOfEndingGrid(provider) ? nullptr : original(provider, widget);
}
