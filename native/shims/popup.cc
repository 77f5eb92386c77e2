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

namespace {

void fadeIn(void*, Evas*, Evas_Object* menu, void*) {
  Eina_List* members = evas_object_smart_members_get(menu);
  for (Eina_List* at = members; at; at = at->next) {
    auto* member = static_cast<Evas_Object*>(at->data);
    if (eina_streq(evas_object_type_get(member), "edje")) edje_object_signal_emit(member, "elm,state,show", "elm");
  }
  eina_list_free(members);
}

}  // namespace

// EFL fades a context popup with items in only once. Shown again, it would stay transparent.
SHIM Evas_Object* shim_ctxpopup_add(Evas_Object* parent) {
  Evas_Object* menu = elm_ctxpopup_add(parent);
  if (menu) evas_object_event_callback_add(menu, EVAS_CALLBACK_SHOW, fadeIn, nullptr);
  return menu;
}
