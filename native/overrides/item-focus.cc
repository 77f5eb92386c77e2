// An item takes the focus from another widget, whose listeners then run, and goes on as if they could not delete it.
#include <Elementary.h>

#include "asking.h"
#include "override.h"

OVERRIDE void elm_wdg_item_focus_set(Eo* item, Eina_Bool focused) {
  static auto* const original = ORIGINAL(elm_wdg_item_focus_set);
  const node_efl::Asking focusing(item ? efl_parent_get(item) : nullptr, node_efl::Asking::Focus);
  original(item, focused);
}
