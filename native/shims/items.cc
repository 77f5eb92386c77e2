// Widgets with plain items.
#include "../class-name.h"
#include "../items.h"
#include "../js.h"
#include "../overrides/asking.h"
#include "../overrides/focus-members.h"
#include "../overrides/jobs.h"
#include "../overrides/item-timers.h"
#include "../overrides/reordering.h"
#include "../symbols.h"
#include "compare.h"
#include "deleting.h"
#include "walk.h"

using node_efl::Comparison;

extern "C" const Efl_Class* elm_widget_item_class_get();
extern "C" const Efl_Class* elm_genlist_item_class_get();
extern "C" const Efl_Class* elm_toolbar_item_class_get();

namespace {

Eina_List* childrenOfClass(Evas_Object* widget, const Efl_Class* type) {
  return node_efl::childrenWhere(widget, [&](Eo* child) { return efl_isa(child, type); });
}

void deleteItems(void*, Evas*, Evas_Object* widget, void*) {
  node_efl::forEachAndFree<Eo>(childrenOfClass(widget, elm_widget_item_class_get()), efl_del);
}

// A slideshow that turns from a slide which is half deleted builds it anew, and keeps it in its cache for good.
void leaveSlide(Elm_Object_Item* item) {
  Evas_Object* show = elm_object_item_widget_get(item);
  if (elm_slideshow_item_current_get(show) != item) return;
  const Eina_List* place = eina_list_data_find_list(elm_slideshow_items_get(show), item);
  const Eina_List* neighbour = !place ? nullptr : place->next ? place->next : place->prev;
  if (neighbour) elm_slideshow_item_show(static_cast<Elm_Object_Item*>(neighbour->data));
}

// A toolbar keeps a deleted item in its focus order, and logs errors about it later. A disabled one leaves that order.
void leaveFocusOrder(Elm_Object_Item* item) {
  static auto* updateOrder = node_efl::symbols::findAs<void(Eo*)>("efl_ui_focus_object_setup_order");
  if (!updateOrder || elm_object_item_disabled_get(item)) return;
  elm_object_item_disabled_set(item, EINA_TRUE);
  updateOrder(elm_object_item_widget_get(item));
}

void leaveToolbar(Elm_Object_Item* item) {
  leaveFocusOrder(item);
  node_efl::stopTimersOf(item);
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

// A setter that would delete the item's menu waits for a job, if this is a callback and the menu may be at work below it.
template <auto Set, class Value>
bool waitsForMenu(Elm_Object_Item* item, Eo* target, Value value) {
  static constexpr char kWanted[] = "node-efl.wanted";
  const Evas_Object* menu = item && node_efl::js::insideCallback() ? elm_toolbar_item_menu_get(item) : nullptr;
  const bool waits = menu && (evas_object_visible_get(menu) || node_efl::overlaysChanging > 0);
  efl_key_data_set(target, kWanted, reinterpret_cast<void*>(waits ? intptr_t{value} + 1 : 0));
  const Ecore_Cb apply = [](void* waiting) {
    const auto wanted = reinterpret_cast<intptr_t>(efl_key_data_get(static_cast<Eo*>(waiting), kWanted));
    if (wanted) Set(static_cast<Eo*>(waiting), static_cast<Value>(wanted - 1));
  };
  if (waits) ecore_job_add(apply, target);
  return waits;
}

}  // namespace

// Left to itself, it walks its list of items while each takes itself out of it.
SHIM Evas_Object* shim_multibuttonentry_add(Evas_Object* parent) {
  Evas_Object* entry = elm_multibuttonentry_add(parent);
  if (!entry) return nullptr;
  evas_object_event_callback_add(entry, EVAS_CALLBACK_DEL, deleteItems, nullptr);
  // Again, for what a del listener adds.
  evas_object_event_callback_priority_add(entry, EVAS_CALLBACK_DEL, INT16_MAX, deleteItems, nullptr);
  const Evas_Smart_Cb stopTimers = [](void*, Evas_Object*, void* item) { node_efl::stopTimersOf(static_cast<Eo*>(item)); };
  evas_object_smart_callback_add(entry, "item,deleted", stopTimers, nullptr);
  return entry;
}

// The label may be the entry's own text, which EFL goes on using after a filter has changed it.
SHIM void shim_multibuttonentry_filter_add(Evas_Object* entry, Elm_Multibuttonentry_Item_Filter_Cb filter, void* data) {
  const Elm_Multibuttonentry_Item_Filter_Cb keepLabel = [](Evas_Object*, const char* label, void*, void*) -> Eina_Bool {
    ecore_job_add([](void* kept) { eina_stringshare_del(static_cast<char*>(kept)); }, eina_stringshare_add(label));
    return EINA_TRUE;
  };
  elm_multibuttonentry_item_filter_append(entry, keepLabel, nullptr);
  elm_multibuttonentry_item_filter_append(entry, filter, data);
}

SHIM Evas_Object* shim_item_view(Elm_Object_Item* item) { return node_efl::items::viewOf(item); }

SHIM Eina_List* shim_widget_items(Evas_Object* widget) { return childrenOfClass(widget, elm_widget_item_class_get()); }

SHIM Elm_Object_Item* shim_list_sorted_insert(Evas_Object* list, const char* label, Evas_Object* icon, Evas_Object* end,
                                              Evas_Smart_Cb func, void* data, Comparison::Callback compare, void* order) {
  Comparison comparison(compare, order);
  return elm_list_item_sorted_insert(list, label, icon, end, func, data, Comparison::compare);
}

SHIM Elm_Object_Item* shim_index_sorted_insert(Evas_Object* index, const char* letter, Evas_Smart_Cb func, void* data,
                                               Comparison::Callback compare, void* order) {
  Comparison comparison(compare, order);
  return elm_index_item_sorted_insert(index, letter, func, data, Comparison::compare, nullptr);
}

SHIM void shim_object_item_del(Elm_Object_Item* item) {
  node_efl::sparePages(elm_object_item_widget_get(item));
  if (efl_isa(item, elm_toolbar_item_class_get())) {
    leaveToolbar(item);
    leaveMoreMenu(item);
  }
  if (node_efl::hasClass(item, "Elm.Slideshow.Item")) leaveSlide(item);
  elm_object_item_del(item);
}

// A new mode deletes the More item. So it waits for the job that fits the items, which moves the focus and goes on with that item.
SHIM void shim_toolbar_shrink_mode_set(Evas_Object* toolbar, Elm_Toolbar_Shrink_Mode mode) {
  if (node_efl::Asking::workOf(toolbar) & node_efl::Asking::Job) return node_efl::afterJob(toolbar, [=] { shim_toolbar_shrink_mode_set(toolbar, mode); });
  if (waitsForMenu<shim_toolbar_shrink_mode_set>(elm_toolbar_more_item_get(toolbar), toolbar, mode)) return;
  if (mode == elm_toolbar_shrink_mode_get(toolbar)) return;
  node_efl::endReordering(toolbar);
  if (Elm_Object_Item* more = elm_toolbar_more_item_get(toolbar)) leaveToolbar(more);
  elm_toolbar_shrink_mode_set(toolbar, mode);
}

// For a genlist's row, EFL crashes on NULL, keeps the name without copying it, and forgets to tell of the row's end.
SHIM void shim_item_style_set(Elm_Object_Item* item, const char* style) {
  if (!efl_isa(item, elm_genlist_item_class_get())) return elm_object_item_style_set(item, style);
  const Elm_Genlist_Item_Class* present = elm_genlist_item_item_class_get(item);
  if (!present) return;
  Elm_Genlist_Item_Class* restyled = elm_genlist_item_class_new();
  // Kept for good: there are as many as the program has styles.
  restyled->item_style = eina_stringshare_add(style ? style : "default");
  restyled->decorate_item_style = present->decorate_item_style;
  restyled->decorate_all_item_style = present->decorate_all_item_style;
  restyled->func = present->func;
  elm_genlist_item_item_class_update(item, restyled);
  elm_genlist_item_class_free(restyled);
}

// Each of the objects keeps a pointer to the item, which EFL does not take back when the item is deleted.
SHIM void shim_item_access_order_set(Elm_Object_Item* item, Eina_List* objects) {
  const Efl_Event_Cb unset = [](void*, const Efl_Event* event) { elm_object_item_access_order_unset(event->object); };
  if (!efl_key_data_get(item, "node-efl.access-order")) efl_event_callback_add(item, EFL_EVENT_INVALIDATE, unset, nullptr);
  efl_key_data_set(item, "node-efl.access-order", item);
  elm_object_item_access_order_set(item, objects);
}

SHIM void shim_toolbar_item_menu_set(Elm_Object_Item* item, Eina_Bool hasMenu) {
  if (!waitsForMenu<shim_toolbar_item_menu_set>(item, item, hasMenu)) elm_toolbar_item_menu_set(item, hasMenu);
}
