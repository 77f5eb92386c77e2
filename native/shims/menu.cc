// A menu's hover is a child of the menu's parent. If the parent deletes the hover first, the menu logs an error as it
// goes. So the menu goes ahead of both.
#include "../class-name.h"
#include "shim.h"

namespace {

void deleteMenus(void*, Evas*, Evas_Object* parent, void*) {
  Eina_List* menus = nullptr;
  Eina_Iterator* children = efl_children_iterator_new(parent);
  for (void* next = nullptr; children && eina_iterator_next(children, &next);) {
    auto* child = static_cast<Eo*>(next);
    if (node_efl::hasClass(child, "Elm.Menu") && elm_menu_parent_get(child) == parent) menus = eina_list_append(menus, child);
  }
  eina_iterator_free(children);
  for (; menus; menus = eina_list_remove_list(menus, menus)) evas_object_del(static_cast<Eo*>(menus->data));
}

}  // namespace

SHIM Evas_Object* shim_menu_add(Evas_Object* parent) {
  evas_object_event_callback_del(parent, EVAS_CALLBACK_DEL, deleteMenus);
  evas_object_event_callback_priority_add(parent, EVAS_CALLBACK_DEL, INT16_MAX, deleteMenus, nullptr);
  return elm_menu_add(parent);
}
