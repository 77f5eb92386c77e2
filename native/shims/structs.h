// Structs that the description names and Elementary.h does not declare, and helpers for fields' expressions.
#pragma once

#include <Ecore_Input.h>
#include <Elementary.h>

namespace node_efl {

inline bool isHeld(const void* modifiers, const char* key) {
  return evas_key_modifier_is_set(static_cast<const Evas_Modifier*>(modifiers), key);
}

inline bool isLocked(const void* locks, const char* key) {
  return evas_key_lock_is_set(static_cast<const Evas_Lock*>(locks), key);
}

// Points at each element of an array whose length is known only at run time. The caller frees the list.
template <class Element>
Eina_List* listOf(const Element* elements, size_t count) {
  Eina_List* list = nullptr;
  for (size_t index = 0; elements && index < count; index++) list = eina_list_append(list, &elements[index]);
  return list;
}

}  // namespace node_efl
