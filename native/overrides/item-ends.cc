// What still points at an item's private data as the item ends.
#include <Efl_Ui.h>
#include <Elementary.h>

#if EFL_VERSION_MINOR == 26 && __has_include(<elm_gen_common.h>)
struct Elm_Widget_Item_Data;
#include <elm_gen_common.h>
#endif

#include <string_view>

#include "../items.h"
#include "../live-object.h"
#include "item-timers.h"
#include "override.h"
#include "reordering.h"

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

// The start of a list's private data in EFL 1.26.
struct ListState {
  void* partsAndRows[4];
  // The last selected, the focused and the last focused.
  const Eo* remembered[3];
};

// The list forgets the row as its end begins, and may give it the focus again before it is freed.
void leaveList(void* owner, const Efl_Event* event) {
  const auto* list = static_cast<Eo*>(owner);
  if (!node_efl::isLiveObject(list)) return;
  for (const Eo*& each : static_cast<ListState*>(efl_data_scope_get(list, efl_class_get(list)))->remembered) {
    if (each == event->object) each = nullptr;
  }
}

// The view and the icon of a popup's item outlive it if they are in use.
void leavePopup(Eo* item) {
  if (Evas_Object* icon = elm_object_item_part_content_get(item, nullptr)) evas_object_data_del(icon, node_efl::items::kPopupIconKey);
  const auto silenceView = [](void* data, const Efl_Event*) {
    const auto stop = [](void*, const Efl_Event* change) { efl_event_callback_stop(change->object); };
    if (node_efl::isLiveObject(data))
      efl_event_callback_priority_add(static_cast<Eo*>(data), EFL_UI_FOCUS_OBJECT_EVENT_FOCUS_CHANGED, INT16_MIN, stop, nullptr);
  };
  efl_event_callback_add(item, EFL_EVENT_DESTRUCT, silenceView, node_efl::items::viewOf(item));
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
  const std::string_view kind = isEfl126() ? efl_class_name_get(item) : "";
  if (kind == "Elm.Gengrid.Item") dissolveGroup(item, data);
  else if (kind == "Elm.Index.Item") leaveOmission(static_cast<Letter*>(data));
  else if (kind == "Elm.List.Item") efl_event_callback_add(item, EFL_EVENT_DESTRUCT, leaveList, elm_object_item_widget_get(item));
  // A palette forgets its selected colour only once all have gone.
  else if (kind == "Elm.Color.Item") elm_colorselector_palette_item_selected_set(item, EINA_FALSE);
  else if (kind == "Elm.Popup.Item") leavePopup(item);
  else if (kind == "Elm.Toolbar_Item") node_efl::unhookLostDrag(elm_object_item_widget_get(item), data);
  original(item);
  node_efl::items::dropAccessObject(item);
  node_efl::stopTimersOf(data);
}
