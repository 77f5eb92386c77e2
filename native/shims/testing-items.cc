// Any widget's items, and the objects that draw them.
#include "../symbols.h"
#include "testing.h"

using namespace node_efl::testing;

namespace {

using node_efl::symbols::findAs;
using Item = Elm_Object_Item;

const Efl_Class* classOf(const char* getter) { return findAs<const Efl_Class*()>(getter)(); }

Eina_List* chain(Item* first, Item* (*next)(const Item*)) {
  Eina_List* items = nullptr;
  for (Item* item = first; item; item = next(item)) items = eina_list_append(items, item);
  return items;
}

Eina_List* segmentsOf(Evas_Object* control) {
  Eina_List* items = nullptr;
  for (int index = 0; index < elm_segment_control_item_count_get(control); index++) {
    items = eina_list_append(items, elm_segment_control_item_get(control, index));
  }
  return items;
}

// For the widgets that cannot list their items. These come in the order made.
Eina_List* childItemsOf(Evas_Object* widget) {
  return node_efl::childrenWhere(widget, [](Eo* child) { return isA(child, "elm_widget_item_class_get"); });
}

void collectContents(Evas_Object* container, Eina_List** contents) {
  forEachMember(container, [&](Evas_Object* member) {
    if (isContent(member)) *contents = eina_list_append(*contents, member);
    if (!elm_object_widget_check(member)) collectContents(member, contents);
  });
}

}  // namespace

bool node_efl::testing::isA(const Eo* object, const char* classGetter) { return efl_isa(object, classOf(classGetter)); }

SHIM Eina_List* shim_testing_items(Evas_Object* widget, Item* parent) {
  const auto is = [&](const char* classGetter) { return isA(widget, classGetter); };
  if (parent) return is("elm_menu_class_get") ? eina_list_clone(elm_menu_item_subitems_get(parent)) : nullptr;
  if (is("elm_naviframe_class_get")) return elm_naviframe_items_get(widget);
  // A combobox is a genlist in name only.
  if (is("elm_genlist_class_get") && !is("elm_entry_class_get")) {
    return chain(elm_genlist_first_item_get(widget), elm_genlist_item_next_get);
  }
  if (is("elm_gengrid_class_get")) return chain(elm_gengrid_first_item_get(widget), elm_gengrid_item_next_get);
  if (is("elm_toolbar_class_get")) return chain(elm_toolbar_first_item_get(widget), elm_toolbar_item_next_get);
  if (is("elm_list_class_get")) return eina_list_clone(elm_list_items_get(widget));
  if (is("elm_menu_class_get")) return eina_list_clone(elm_menu_items_get(widget));
  if (is("elm_ctxpopup_class_get")) return eina_list_clone(elm_ctxpopup_items_get(widget));
  if (is("elm_hoversel_class_get")) return eina_list_clone(elm_hoversel_items_get(widget));
  if (is("elm_flipselector_class_get")) return eina_list_clone(elm_flipselector_items_get(widget));
  if (is("elm_multibuttonentry_class_get")) return eina_list_clone(elm_multibuttonentry_items_get(widget));
  if (is("elm_slideshow_class_get")) return eina_list_clone(elm_slideshow_items_get(widget));
  if (is("elm_segment_control_class_get")) return segmentsOf(widget);
  // A diskselector's own list holds private pointers, not items.
  const bool unlisted = is("elm_popup_class_get") || is("elm_index_class_get") || is("elm_diskselector_class_get");
  return unlisted ? childItemsOf(widget) : nullptr;
}

SHIM Eina_List* shim_testing_item_contents(Item* item) {
  Eina_List* contents = nullptr;
  if (Evas_Object* view = viewOf(nullptr, item)) collectContents(view, &contents);
  return contents;
}

SHIM Eina_List* shim_testing_inner_widgets(Evas_Object* window) {
  Eina_List* widgets = nullptr;
  Eina_Iterator* tree = findAs<Eina_Iterator*(Evas_Object*)>("efl_ui_widget_tree_widget_iterator")(window);
  for (void* widget = nullptr; tree && eina_iterator_next(tree, &widget);) widgets = eina_list_append(widgets, widget);
  eina_iterator_free(tree);
  return widgets;
}
