// Widgets with plain items.
#include "../symbols.h"
#include "compare.h"
#include "deleting.h"
#include "walk.h"

using node_efl::Comparison;

extern "C" const Efl_Class* elm_widget_item_class_get();
extern "C" const Efl_Class* elm_hover_class_get();
extern "C" const Efl_Class* elm_toolbar_item_class_get();

namespace {

Eina_List* childrenOfClass(Evas_Object* widget, const Efl_Class* type) {
  return node_efl::childrenWhere(widget, [&](Eo* child) { return efl_isa(child, type); });
}

void deleteHover(void*, Evas*, Evas_Object* hoversel, void*) {
  Eina_List* hovers = childrenOfClass(hoversel, elm_hover_class_get());
  evas_object_del(static_cast<Evas_Object*>(eina_list_data_get(hovers)));
  eina_list_free(hovers);
}

void deleteItems(void*, Evas*, Evas_Object* widget, void*) {
  node_efl::forEachAndFree<Eo>(childrenOfClass(widget, elm_widget_item_class_get()), efl_del);
}

}  // namespace

// Left to itself, it walks its list of items while each takes itself out of it.
SHIM Evas_Object* shim_multibuttonentry_add(Evas_Object* parent) {
  Evas_Object* entry = elm_multibuttonentry_add(parent);
  if (!entry) return nullptr;
  evas_object_event_callback_add(entry, EVAS_CALLBACK_DEL, deleteItems, nullptr);
  // Again, for what a del listener adds.
  evas_object_event_callback_priority_add(entry, EVAS_CALLBACK_DEL, INT16_MAX, deleteItems, nullptr);
  return entry;
}

SHIM Eina_List* shim_widget_items(Evas_Object* widget) { return childrenOfClass(widget, elm_widget_item_class_get()); }

// A closing hover reads the chosen item as it goes, so it has to go before the items do.
SHIM Evas_Object* shim_hoversel_add(Evas_Object* parent) {
  Evas_Object* hoversel = elm_hoversel_add(parent);
  if (hoversel) evas_object_event_callback_add(hoversel, EVAS_CALLBACK_DEL, deleteHover, nullptr);
  return hoversel;
}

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

// A toolbar keeps a deleted item in its focus order, and logs errors about it later. A disabled one leaves that order.
SHIM void shim_object_item_del(Elm_Object_Item* item) {
  node_efl::sparePages(elm_object_item_widget_get(item));
  static auto* updateOrder = node_efl::symbols::findAs<void(Eo*)>("efl_ui_focus_object_setup_order");
  if (updateOrder && efl_isa(item, elm_toolbar_item_class_get()) && !elm_object_item_disabled_get(item)) {
    elm_object_item_disabled_set(item, EINA_TRUE);
    updateOrder(elm_object_item_widget_get(item));
  }
  elm_object_item_del(item);
}
