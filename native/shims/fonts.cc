// Font families as a list.
#include "shim.h"

// The caller owns the list and the families in it.
SHIM Eina_List* shim_font_families(Eina_List* names) {
  Eina_Hash* byName = elm_font_available_hash_add(names);
  Eina_List* families = nullptr;
  Eina_Iterator* each = eina_hash_iterator_data_new(byName);
  for (void* family = nullptr; eina_iterator_next(each, &family);) families = eina_list_append(families, family);
  eina_iterator_free(each);
  eina_hash_free(byName);
  return families;
}
