// An Evas grid leaves its members behind, pointing at it. A box and a table delete theirs. Elementary's grid holds one.
#include "../shims/walk.h"
#include "override.h"

namespace {

void deleteMembers(void*, Evas*, Evas_Object* grid, void*) {
  evas_object_grid_clear(grid, EINA_TRUE);
  node_efl::forEachMember(grid, [&](Evas_Object* member) {
    if (member != evas_object_smart_clipped_clipper_get(grid)) evas_object_del(member);
  });
}

}  // namespace

OVERRIDE Evas_Object* evas_object_grid_add(Evas* canvas) {
  static auto* const original = ORIGINAL(evas_object_grid_add);
  Evas_Object* grid = original(canvas);
  if (grid) evas_object_event_callback_priority_add(grid, EVAS_CALLBACK_DEL, INT16_MAX, deleteMembers, nullptr);
  return grid;
}
