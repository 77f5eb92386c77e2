// What EFL 1.26 gets wrong about popups.
#include "../items.h"
#include "walk.h"

namespace {

using node_efl::forEachMember;

bool hasType(const Evas_Object* object, const char* type) { return eina_streq(evas_object_type_get(object), type); }

// The rows are the children of the one box within a popup.
void uncoverLastRow(Evas_Object* within) {
  if (!hasType(within, "elm_box")) return forEachMember(within, uncoverLastRow);
  Eina_List* rows = elm_box_children_get(within);
  auto* row = static_cast<Evas_Object*>(eina_list_last_data_get(rows));
  eina_list_free(rows);
  if (!row || !hasType(row, "elm_layout")) return;
  const Evas_Object* base = edje_object_part_object_get(elm_layout_edje_get(row), "base");
  if (base) evas_object_repeat_events_set(const_cast<Evas_Object*>(base), EINA_TRUE);
}

void fadeIn(void*, Evas*, Evas_Object* menu, void*) {
  forEachMember(menu, [](Evas_Object* member) {
    if (hasType(member, "edje")) edje_object_signal_emit(member, "elm,state,show", "elm");
  });
}

}  // namespace

// In the default theme, a row's "base" covers the part that takes clicks, so no item could be chosen.
SHIM Elm_Object_Item* shim_popup_item_append(Evas_Object* popup, const char* label, Evas_Object* icon,
                                             Evas_Smart_Cb onSelect, const void* data) {
  Elm_Object_Item* item = elm_popup_item_append(popup, label, icon, onSelect, data);
  if (item) uncoverLastRow(popup);
  return item;
}

// EFL fades a context popup with items in only once. Shown again, it would stay transparent.
SHIM Evas_Object* shim_ctxpopup_add(Evas_Object* parent) {
  Evas_Object* menu = elm_ctxpopup_add(parent);
  if (menu) evas_object_event_callback_add(menu, EVAS_CALLBACK_SHOW, fadeIn, nullptr);
  return menu;
}

SHIM Eina_Bool shim_ctxpopup_item_lost_row(Elm_Object_Item* item) { return node_efl::items::hasLostRow(item); }
