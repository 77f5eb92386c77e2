// An item takes the focus from another widget, whose listeners then run, and goes on as if they could not delete it.
// And as a genlist is cleared, the focus can come back to a row that is half gone.
#include <Elementary.h>

#include "../asking.h"
#include "../class-name.h"
#include "../live-object.h"
#include "override.h"

extern "C" {
const Efl_Class* elm_widget_item_class_get();
void efl_ui_focus_manager_focus_set(Eo* manager, Eo* target);
Eo* efl_ui_focus_object_focus_parent_get(const Eo* object);
}

OVERRIDE void elm_wdg_item_focus_set(Eo* item, Eina_Bool focused) {
  static auto* const original = ORIGINAL(elm_wdg_item_focus_set);
  if (item && focused && node_efl::isEnding(item)) return;
  const node_efl::Asking focusing(item ? efl_parent_get(item) : nullptr, node_efl::Asking::Focus);
  original(item, focused);
}

// A list gives a row the focus this way in the middle of its layout.
OVERRIDE void efl_ui_focus_manager_focus_set(Eo* manager, Eo* target) {
  static auto* const original = ORIGINAL(efl_ui_focus_manager_focus_set);
  const bool isItem = target && target != manager && efl_isa(target, elm_widget_item_class_get());
  const node_efl::Asking focusing(isItem ? efl_parent_get(target) : nullptr, node_efl::Asking::Focus);
  original(manager, target);
}

// Content that outlasts its row still names the row, whose block has gone, as its parent for the focus.
OVERRIDE Eo* efl_ui_focus_object_focus_parent_get(const Eo* object) {
  static auto* const original = ORIGINAL(efl_ui_focus_object_focus_parent_get);
  return object && node_efl::hasClass(object, "Elm.Genlist.Item") && node_efl::isEnding(object) ? nullptr : original(object);
}
