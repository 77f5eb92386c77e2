// A menu's hovers are children of the menu's parent, even once the menu is packed elsewhere, and the menu goes on using
// them after that parent has deleted them. So the menu goes ahead of both.
#include "../live-object.h"
#include "../overrides/override.h"
#include "shim.h"

namespace {

constexpr char kParent[] = "node-efl.menu-parent";

void deleteMenu(void* menu, Evas*, Evas_Object*, void*) { evas_object_del(static_cast<Eo*>(menu)); }

void leaveParent(Evas_Object* menu) {
  if (Eo* parent = efl_key_wref_get(menu, kParent)) evas_object_event_callback_del_full(parent, EVAS_CALLBACK_DEL, deleteMenu, menu);
}

void onMenuEnd(void*, const Efl_Event* event) { leaveParent(event->object); }

void goWith(Evas_Object* menu, Evas_Object* parent) {
  leaveParent(menu);
  efl_key_wref_set(menu, kParent, parent);
  evas_object_event_callback_priority_add(parent, EVAS_CALLBACK_DEL, INT16_MAX, deleteMenu, menu);
  efl_event_callback_del(menu, EFL_EVENT_INVALIDATE, onMenuEnd, nullptr);
  efl_event_callback_add(menu, EFL_EVENT_INVALIDATE, onMenuEnd, nullptr);
}

}  // namespace

SHIM Evas_Object* shim_menu_add(Evas_Object* parent) {
  Evas_Object* menu = elm_menu_add(parent);
  if (menu) goWith(menu, parent);
  return menu;
}

// A toolbar also calls this, for menus of its items that an earlier parent has deleted.
OVERRIDE void elm_menu_parent_set(Evas_Object* menu, Evas_Object* parent) {
  static auto* const original = ORIGINAL(elm_menu_parent_set);
  if (!node_efl::isLiveObject(menu) || node_efl::isEnding(menu)) return;
  original(menu, parent);
  if (parent && !node_efl::isEnding(menu)) goWith(menu, parent);
}
