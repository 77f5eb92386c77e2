// Walks over Eina's lists and iterators.
#pragma once

#include "shim.h"

namespace node_efl {

template <class Item, class Action>
void forEach(const Eina_List* list, Action action) {
  for (; list; list = list->next) action(static_cast<Item*>(list->data));
}

template <class Item, class Action>
void forEachAndFree(Eina_List* list, Action action) {
  forEach<Item>(list, action);
  eina_list_free(list);
}

// An object that is not smart has no members.
template <class Action>
void forEachMember(const Evas_Object* object, Action action) {
  if (efl_isa(object, EFL_CANVAS_GROUP_CLASS)) forEachAndFree<Evas_Object>(evas_object_smart_members_get(object), action);
}

// Its Eo children that pass the test, in the order made. The caller frees the list.
template <class Test>
Eina_List* childrenWhere(Eo* parent, Test test) {
  Eina_List* found = nullptr;
  Eina_Iterator* children = efl_children_iterator_new(parent);
  for (void* child = nullptr; children && eina_iterator_next(children, &child);) {
    if (test(static_cast<Eo*>(child))) found = eina_list_append(found, child);
  }
  eina_iterator_free(children);
  return found;
}

}  // namespace node_efl
