// A toolbar goes on using its items and their menus after they are deleted.
#include "toolbar-items.h"

#include "../asking.h"
#include "../js.h"
#include "../shims/walk.h"
#include "../symbols.h"
#include "focus-members.h"
#include "override.h"
#include "reordering.h"

extern "C" const Efl_Class* elm_toolbar_item_class_get();

namespace {

// A toolbar keeps a deleted item in its focus order, and logs errors about it later. A disabled one leaves that order.
void leaveFocusOrder(Elm_Object_Item* item) {
  static auto* updateOrder = node_efl::symbols::findAs<void(Eo*)>("efl_ui_focus_object_setup_order");
  if (!updateOrder || elm_object_item_disabled_get(item)) return;
  elm_object_item_disabled_set(item, EINA_TRUE);
  updateOrder(elm_object_item_widget_get(item));
}

// The menu of a toolbar's More item points at the items that it stands for, until the toolbar next overflows.
void leaveMoreMenu(Elm_Object_Item* item) {
  // Larger than an item, and with no callback.
  static void* const noItem[64]{};
  Elm_Object_Item* more = elm_toolbar_more_item_get(elm_object_item_widget_get(item));
  Evas_Object* menu = more ? elm_toolbar_item_menu_get(more) : nullptr;
  if (!menu) return;
  const void* own = efl_data_scope_get(item, elm_toolbar_item_class_get());
  node_efl::forEach<Elm_Object_Item>(elm_menu_items_get(menu), [&](Elm_Object_Item* entry) {
    if (elm_object_item_data_get(entry) != own) return;
    elm_object_item_data_set(entry, const_cast<void**>(noItem));
    elm_object_item_disabled_set(entry, EINA_TRUE);
  });
}

bool isMenuAtWork(const Elm_Object_Item* item) {
  const Evas_Object* menu = item && node_efl::js::insideCallback() ? elm_toolbar_item_menu_get(item) : nullptr;
  return menu && (evas_object_visible_get(menu) || node_efl::overlaysChanging > 0);
}

// If it `waits`, a job calls the setter, unless a later call has got there first.
template <auto Set, class Value>
bool putOff(bool waits, Eo* target, Value value) {
  static constexpr char kWanted[] = "node-efl.wanted";
  efl_key_data_set(target, kWanted, reinterpret_cast<void*>(waits ? intptr_t{value} + 1 : 0));
  const Ecore_Cb apply = [](void* waiting) {
    const auto wanted = reinterpret_cast<intptr_t>(efl_key_data_get(static_cast<Eo*>(waiting), kWanted));
    if (wanted) Set(static_cast<Eo*>(waiting), static_cast<Value>(wanted - 1));
  };
  if (waits) ecore_job_add(apply, target);
  return waits;
}

}  // namespace

void node_efl::leaveToolbar(Elm_Object_Item* item) {
  leaveFocusOrder(item);
  leaveMoreMenu(item);
}

// A new mode, which `homogeneous` also sets, deletes the More item. The job that fits the items moves the focus, and goes on
// with that item.
OVERRIDE void elm_toolbar_shrink_mode_set(Evas_Object* toolbar, Elm_Toolbar_Shrink_Mode mode) {
  static auto* const original = ORIGINAL(elm_toolbar_shrink_mode_set);
  const bool isFitting = node_efl::js::insideCallback() && (node_efl::Asking::workOf(toolbar) & node_efl::Asking::Job);
  if (putOff<elm_toolbar_shrink_mode_set>(isFitting || isMenuAtWork(elm_toolbar_more_item_get(toolbar)), toolbar, mode)) return;
  if (mode == elm_toolbar_shrink_mode_get(toolbar)) return;
  node_efl::endReordering(toolbar);
  if (Elm_Object_Item* more = elm_toolbar_more_item_get(toolbar)) leaveFocusOrder(more);
  original(toolbar, mode);
}

OVERRIDE void elm_toolbar_item_menu_set(Elm_Object_Item* item, Eina_Bool hasMenu) {
  static auto* const original = ORIGINAL(elm_toolbar_item_menu_set);
  if (!putOff<elm_toolbar_item_menu_set>(isMenuAtWork(item), item, hasMenu)) original(item, hasMenu);
}
