// When an arrow key moves a gengrid's item, an animation points at the grid and at the items that change places. It
// goes on when they are deleted. So it is brought to its end first.
#include <Elementary.h>

#include <unordered_map>

#include "override.h"

namespace {

struct Move {
  Ecore_Animator* animator;
  Ecore_Timeline_Cb step;
  void* state;
};

// By grid, which has one at a time.
auto& moves = *new std::unordered_map<const Evas_Object*, Move>;

Eina_Bool advance(void* grid, double position) {
  const auto found = moves.find(static_cast<Evas_Object*>(grid));
  if (found == moves.end()) return ECORE_CALLBACK_CANCEL;
  const Move move = found->second;
  if (EINA_DBL_EQ(position, 1.0)) moves.erase(found);
  return move.step(move.state, position);
}

void endMove(Evas_Object* grid) {
  const auto found = moves.find(grid);
  if (found == moves.end()) return;
  ecore_animator_del(found->second.animator);
  if (efl_invalidating_get(grid)) moves.erase(found);
  else advance(grid, 1.0);
}

}  // namespace

OVERRIDE Ecore_Animator* ecore_evas_animator_timeline_add(void* object, double seconds, Ecore_Timeline_Cb step, const void* state) {
  static auto* const original = ORIGINAL(ecore_evas_animator_timeline_add);
  auto* grid = static_cast<Evas_Object*>(object);
  if (!eina_streq(evas_object_type_get(grid), "elm_gengrid")) return original(object, seconds, step, state);
  Ecore_Animator* animator = original(grid, seconds, advance, grid);
  if (animator) moves[grid] = {animator, step, const_cast<void*>(state)};
  return animator;
}

// A grid also calls this as it is deleted.
OVERRIDE void elm_gengrid_clear(Evas_Object* grid) {
  static auto* const original = ORIGINAL(elm_gengrid_clear);
  endMove(grid);
  original(grid);
}

OVERRIDE void elm_object_item_del(Elm_Object_Item* item) {
  static auto* const original = ORIGINAL(elm_object_item_del);
  if (!moves.empty()) endMove(elm_object_item_widget_get(item));
  original(item);
}
