// A widget that cannot take the focus yet waits for a new focus manager above it. Each time that one comes it waits again,
// and does not give up its old place. So the callbacks double whenever a panel or a popup around it closes.
#include <Elementary.h>

#include "../handles.h"
#include "override.h"

extern "C" {
void efl_ui_focus_util_focus(Eo* widget);
Eo* efl_ui_focus_object_focus_manager_get(const Eo* object);
Eo* efl_ui_focus_manager_root_get(const Eo* manager);
}

namespace {

constexpr char kWaitsFor[] = "node-efl.delayed-focus";

// What lacks a focus manager on the way up to the window, or null.
Eo* unmanagedAbove(Eo* widget) {
  for (Eo* manager; (manager = efl_ui_focus_object_focus_manager_get(widget)); widget = efl_ui_focus_manager_root_get(manager)) {
    if (node_efl::handles::isWindow(manager)) return nullptr;
  }
  return widget;
}

}  // namespace

OVERRIDE void efl_ui_focus_util_focus(Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_focus_util_focus);
  Eo* above = isEfl126() && efl_isa(widget, EFL_CANVAS_OBJECT_CLASS) ? unmanagedAbove(widget) : nullptr;
  // One that waits for a manager of its own does give up its place.
  if (!above || above == widget) return original(widget);
  if (efl_key_data_get(widget, kWaitsFor) == above) return;
  original(widget);
  if (efl_key_data_get(elm_object_top_widget_get(widget), "__delayed_focus_set") == above) efl_key_data_set(widget, kWaitsFor, above);
}
