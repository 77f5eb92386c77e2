// Before Edje loads another group it takes the children out of a box part, but only if one of them was appended. Others
// are deleted with the part, and then look for their place among parts that are freed. So each is appended, and moved.
#include <Edje.h>

#include "override.h"

namespace {

Eina_Bool appendInPlace(Evas_Object* edje, const char* part, Evas_Object* child) {
  auto* box = const_cast<Evas_Object*>(edje_object_part_object_get(edje, part));
  if (!box) return EINA_TRUE;
  Eina_List* children = evas_object_box_children_get(box);
  const auto* next = static_cast<Evas_Object*>(eina_list_data_get(eina_list_next(eina_list_data_find_list(children, child))));
  eina_list_free(children);
  edje_object_part_box_remove(edje, part, child);
  if (!edje_object_part_box_append(edje, part, child)) return EINA_FALSE;
  return !next || (evas_object_box_remove(box, child) && evas_object_box_insert_before(box, child, next));
}

}  // namespace

OVERRIDE Eina_Bool edje_object_part_box_prepend(Evas_Object* edje, const char* part, Evas_Object* child) {
  static auto* const original = ORIGINAL(edje_object_part_box_prepend);
  return original(edje, part, child) && appendInPlace(edje, part, child);
}

OVERRIDE Eina_Bool edje_object_part_box_insert_before(Evas_Object* edje, const char* part, Evas_Object* child, const Evas_Object* next) {
  static auto* const original = ORIGINAL(edje_object_part_box_insert_before);
  return original(edje, part, child, next) && appendInPlace(edje, part, child);
}

OVERRIDE Eina_Bool edje_object_part_box_insert_after(Evas_Object* edje, const char* part, Evas_Object* child, const Evas_Object* previous) {
  static auto* const original = ORIGINAL(edje_object_part_box_insert_after);
  return original(edje, part, child, previous) && appendInPlace(edje, part, child);
}

OVERRIDE Eina_Bool edje_object_part_box_insert_at(Evas_Object* edje, const char* part, Evas_Object* child, unsigned position) {
  static auto* const original = ORIGINAL(edje_object_part_box_insert_at);
  return original(edje, part, child, position) && appendInPlace(edje, part, child);
}
