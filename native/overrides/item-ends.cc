// What still points at an item's private data as the item ends.
#include <Elementary.h>

#if EFL_VERSION_MINOR == 26 && __has_include(<elm_gen_common.h>)
struct Elm_Widget_Item_Data;
#include <elm_gen_common.h>
#endif

#include "../class-name.h"
#include "item-timers.h"
#include "override.h"

extern "C" void elm_wdg_item_del_pre(Eo* item);

namespace {

// The start of an index item's private data in EFL 1.26.
struct Letter {
  void *base, *text;
  int level;
  void* onSelect;
  // For want of room, one item stands for several.
  Eina_List* omitted;
  Letter* head;
};

void leaveOmission(Letter* letter) {
  if (letter->head) letter->head->omitted = eina_list_remove(letter->head->omitted, letter);
  for (const Eina_List* at = letter->omitted; at; at = at->next) static_cast<Letter*>(at->data)->head = nullptr;
  letter->head = nullptr;
}

// Each of a gengrid's items points at the last group before it, as of the last layout.
void dissolveGroup([[maybe_unused]] Eo* item, [[maybe_unused]] void* data) {
#ifdef ELM_GEN_H_
  auto* group = static_cast<Elm_Gen_Item*>(data);
  // It has no class while the whole grid is cleared.
  if (!group->group || !elm_gengrid_item_item_class_get(item)) return;
  for (Eina_Inlist* at = eina_inlist_first(EINA_INLIST_GET(group)); at; at = at->next) {
    Elm_Gen_Item* member = EINA_INLIST_CONTAINER_GET(at, Elm_Gen_Item);
    if (member->parent == group) member->parent = nullptr;
  }
#endif
}

}  // namespace

// Every item begins its end with this.
OVERRIDE void elm_wdg_item_del_pre(Eo* item) {
  static auto* const original = ORIGINAL(elm_wdg_item_del_pre);
  void* data = efl_data_scope_get(item, efl_class_get(item));
  if (isEfl126() && node_efl::hasClass(item, "Elm.Gengrid.Item")) dissolveGroup(item, data);
  original(item);
  node_efl::stopTimersOf(data);
  if (isEfl126() && node_efl::hasClass(item, "Elm.Index.Item")) leaveOmission(static_cast<Letter*>(data));
}
