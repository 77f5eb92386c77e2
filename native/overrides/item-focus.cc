// An item takes the focus from another widget, whose listeners then run, and goes on as if they could not delete it.
// And as a genlist is cleared, the focus can come back to a row that is half gone.
#include <Elementary.h>

#include "asking.h"
#include "override.h"

OVERRIDE void elm_wdg_item_focus_set(Eo* item, Eina_Bool focused) {
  static auto* const original = ORIGINAL(elm_wdg_item_focus_set);
  if (item && focused && (efl_invalidating_get(item) || efl_invalidated_get(item))) return;
  const node_efl::Asking focusing(item ? efl_parent_get(item) : nullptr, node_efl::Asking::Focus);
  original(item, focused);
}
