// Deleting a genlist's row can hand the focus to that same row, which is then to be shown. A list with no room puts that
// off, and later looks for the row's place.
#include <Elementary.h>

#include "override.h"

OVERRIDE void elm_genlist_item_show(Elm_Object_Item* row, Elm_Genlist_Item_Scrollto_Type where) {
  static auto* const original = ORIGINAL(elm_genlist_item_show);
  if (!row || !efl_invalidating_get(row)) original(row, where);
}

OVERRIDE void elm_genlist_item_bring_in(Elm_Object_Item* row, Elm_Genlist_Item_Scrollto_Type where) {
  static auto* const original = ORIGINAL(elm_genlist_item_bring_in);
  if (!row || !efl_invalidating_get(row)) original(row, where);
}
