// The focus graph keeps nodes of widgets that have gone. A deleted widget joins it again if its old holder shows it.
// An overlay joins it each time that it is shown, and leaves it once.
#include <Elementary.h>

#include <utility>

#include "../handles.h"
#include "override.h"

struct FocusState {
  Eo *manager, *parent;
  Eina_Bool isLogical;
};

extern "C" Eo* efl_ui_focus_object_focus_manager_get(const Eo* widget);

namespace {

const Eo* overlayShownAgain = nullptr;

}  // namespace

OVERRIDE Eina_Bool efl_ui_widget_focus_state_apply(Eo* widget, FocusState present, FocusState* wanted, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_widget_focus_state_apply);
  return !efl_destructed_is(widget) && original(widget, present, wanted, redirect);
}

OVERRIDE void efl_ui_focus_layer_enable_set(Eo* overlay, Eina_Bool enabled) {
  static auto* const original = ORIGINAL(efl_ui_focus_layer_enable_set);
  if (!enabled) return original(overlay, enabled);
  if (efl_invalidating_get(overlay) || efl_invalidated_get(overlay)) return;
  // One that is in no window would take itself for its window's focus manager.
  if (!node_efl::handles::isWindow(elm_object_top_widget_get(overlay))) return;
  overlayShownAgain = efl_ui_focus_object_focus_manager_get(overlay) ? overlay : nullptr;
  original(overlay, enabled);
  overlayShownAgain = nullptr;
}

OVERRIDE Eina_Bool efl_ui_focus_manager_calc_register_logical(Eo* manager, Eo* child, Eo* parent, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_calc_register_logical);
  return std::exchange(overlayShownAgain, nullptr) == child || original(manager, child, parent, redirect);
}
