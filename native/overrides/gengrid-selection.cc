// On Escape or an arrow key, a gengrid unselects its items until none is selected. It does not unselect a disabled one.
#include <Elementary.h>

#include "override.h"

OVERRIDE void elm_gengrid_item_selected_set(Elm_Object_Item* item, Eina_Bool selected) {
  static auto* const original = ORIGINAL(elm_gengrid_item_selected_set);
  const bool isStuck = !selected && item && elm_object_item_disabled_get(item) && elm_gengrid_item_selected_get(item);
  if (isStuck) elm_object_item_disabled_set(item, false);
  original(item, selected);
  if (isStuck) elm_object_item_disabled_set(item, true);
}
