// Widgets with plain items.
#include "../class-name.h"
#include "../items.h"
#include "../live-object.h"
#include "../overrides/toolbar-items.h"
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
  if (efl_isa(item, elm_toolbar_item_class_get())) node_efl::leaveToolbar(item);
  if (node_efl::hasClass(item, "Elm.Slideshow.Item")) leaveSlide(item);
  elm_object_item_del(item);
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
  if (node_efl::isEnding(item)) return void(eina_list_free(objects));
  const Efl_Event_Cb unset = [](void*, const Efl_Event* event) { elm_object_item_access_order_unset(event->object); };
  if (!efl_key_data_get(item, "node-efl.access-order")) efl_event_callback_add(item, EFL_EVENT_INVALIDATE, unset, nullptr);
  efl_key_data_set(item, "node-efl.access-order", item);
  elm_object_item_access_order_set(item, objects);
}
