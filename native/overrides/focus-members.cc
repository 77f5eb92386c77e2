// A widget leaves the focus graph as its deletion begins. It joins again, for good, if anything shows it after that.
#include <Elementary.h>

#include "../handles.h"
#include "override.h"

namespace {

bool isGoing(const Eo* widget) { return efl_invalidating_get(widget) || efl_invalidated_get(widget); }

}  // namespace

OVERRIDE Eina_Bool efl_ui_focus_manager_calc_register(Eo* manager, Eo* widget, Eo* parent, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_calc_register);
  return !isGoing(widget) && original(manager, widget, parent, redirect);
}

OVERRIDE Eina_Bool efl_ui_focus_manager_calc_register_logical(Eo* manager, Eo* widget, Eo* parent, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_calc_register_logical);
  return !isGoing(widget) && original(manager, widget, parent, redirect);
}

// An overlay that is in no window would also take itself for its window's focus manager.
OVERRIDE void efl_ui_focus_layer_enable_set(Eo* overlay, Eina_Bool enabled) {
  static auto* const original = ORIGINAL(efl_ui_focus_layer_enable_set);
  if (!enabled || (!isGoing(overlay) && node_efl::handles::isWindow(elm_object_top_widget_get(overlay)))) original(overlay, enabled);
}
