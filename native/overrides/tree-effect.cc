// A genlist's tree effect points at rows, and goes on doing so when they are deleted.
#include "genlist-state.h"
#include "override.h"
#include "reordering.h"

namespace {

// A row is listed once for each expansion since the effect last ended, and EFL takes out only one of those.
void stopMoving(Evas_Object* list, Eo* item) {
  node_efl::GenlistState* state = node_efl::stateOfGenlist(list);
  if (!state) return;
  const void* row = efl_data_scope_get(item, efl_class_get(item));
  while (Eina_List* node = eina_list_data_find_list(state->movingRows, row)) {
    state->movingRows = eina_list_remove_list(state->movingRows, node);
  }
}

}  // namespace

// A row also calls this as it is deleted.
OVERRIDE void elm_genlist_item_subitems_clear(Elm_Object_Item* item) {
  static auto* const original = ORIGINAL(elm_genlist_item_subitems_clear);
  Evas_Object* list = elm_object_item_widget_get(item);
  if (!list || !efl_invalidating_get(item)) return node_efl::endReordering(list), original(item);

  // The effect would put this off, and leave the children pointing at their deleted parent.
  const bool hasEffect = elm_genlist_tree_effect_enabled_get(list);
  if (hasEffect) elm_genlist_tree_effect_enabled_set(list, false);
  original(item);
  if (hasEffect) elm_genlist_tree_effect_enabled_set(list, true);
  stopMoving(list, item);
}
