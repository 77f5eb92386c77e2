// Before it decorates a row, a genlist unselects the others, and walks on from each place that it has just freed.
#include "../items.h"
#include "../weak-queue.h"
#include "walk.h"

namespace {

bool canBeDecorated(Elm_Object_Item* row, const Evas_Object* list) {
  return !elm_object_item_disabled_get(row) && !elm_genlist_decorate_mode_get(list) && elm_genlist_item_item_class_get(row)->decorate_item_style;
}

}  // namespace

SHIM void shim_genlist_item_decorate_mode_set(Elm_Object_Item* row, const char* type, Eina_Bool on) {
  Evas_Object* list = elm_object_item_widget_get(row);
  if (!elm_genlist_multi_select_get(list)) return elm_genlist_item_decorate_mode_set(row, type, on);
  const bool isAsAsked = on && elm_genlist_decorated_item_get(list) == row && eina_streq(elm_genlist_item_decorate_mode_get(row), type);
  if (isAsAsked || !canBeDecorated(row, list)) return;

  node_efl::WeakQueue selected, decorated;
  decorated.add(row);
  node_efl::forEach<Elm_Object_Item>(elm_genlist_selected_items_get(list), [&](Elm_Object_Item* each) {
    if (node_efl::items::viewOf(each)) selected.add(each);
  });
  while (Elm_Object_Item* each = selected.take()) elm_genlist_item_selected_set(each, EINA_FALSE);
  if (!decorated.take()) return;
  // It then looks at one row only, whatever listeners have selected.
  const Eina_Bool selectsMany = elm_genlist_multi_select_get(list);
  elm_genlist_multi_select_set(list, EINA_FALSE);
  elm_genlist_item_decorate_mode_set(row, type, on);
  elm_genlist_multi_select_set(list, selectsMany);
}
