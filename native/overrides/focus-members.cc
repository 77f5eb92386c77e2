// A widget leaves the focus graph as its deletion begins. It joins again, for good, if anything shows it after that.
#include "focus-members.h"

#include <Elementary.h>

#include "../handles.h"
#include "../live-object.h"
#include "../scoped.h"
#include "override.h"

using node_efl::isEnding;

int node_efl::overlaysChanging = 0;

OVERRIDE Eina_Bool efl_ui_focus_manager_calc_register(Eo* manager, Eo* widget, Eo* parent, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_calc_register);
  return !isEnding(widget) && original(manager, widget, parent, redirect);
}

OVERRIDE Eina_Bool efl_ui_focus_manager_calc_register_logical(Eo* manager, Eo* widget, Eo* parent, Eo* redirect) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_calc_register_logical);
  return !isEnding(widget) && original(manager, widget, parent, redirect);
}

// An overlay that is in no window would also take itself for its window's focus manager.
OVERRIDE void efl_ui_focus_layer_enable_set(Eo* overlay, Eina_Bool enabled) {
  static auto* const original = ORIGINAL(efl_ui_focus_layer_enable_set);
  const node_efl::Deeper changing(node_efl::overlaysChanging);
  if (!enabled || (!isEnding(overlay) && node_efl::handles::isWindow(elm_object_top_widget_get(overlay)))) original(overlay, enabled);
}
