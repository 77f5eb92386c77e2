#include "shim.h"

// In EFL 1.26's theme, a row's "base" covers the part that takes clicks, so no item could be chosen.
SHIM Elm_Object_Item* shim_popup_item_append(Evas_Object* popup, const char* label, Evas_Object* icon,
                                             Evas_Smart_Cb onSelect, const void* data) {
  Elm_Object_Item* item = elm_popup_item_append(popup, label, icon, onSelect, data);
  Evas_Object* row = item ? elm_object_item_track(item) : nullptr;
  if (!row) return item;
  const Evas_Object* base = edje_object_part_object_get(elm_layout_edje_get(row), "base");
  if (base) evas_object_repeat_events_set(const_cast<Evas_Object*>(base), EINA_TRUE);
  elm_object_item_untrack(item);
  return item;
}
