// While a row is dragged, or an arrow key moves a gengrid's item, the widget points at the rows that change places. It
// goes on doing so when they are deleted. So the reordering is brought to its end first.
#include "reordering.h"

#include <algorithm>
#include <unordered_map>

#include "../class-name.h"
#include "../items.h"
#include "../live-object.h"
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

Evas_Object* listWithDraggedRow = nullptr;

bool isReorderable(Evas_Object* widget) {
  const char* kind = efl_class_name_get(widget);
  if (eina_streq(kind, "Elm.Genlist")) return elm_genlist_reorder_mode_get(widget);
  if (eina_streq(kind, "Elm.Toolbar")) return elm_toolbar_reorder_mode_get(widget);
  return eina_streq(kind, "Elm.Gengrid") && elm_gengrid_reorder_mode_get(widget);
}

void dropDraggedRow(Evas_Object* list) {
  if (list != listWithDraggedRow) return;
  listWithDraggedRow = nullptr;
  if (!efl_invalidating_get(list)) evas_event_feed_mouse_cancel(evas_object_evas_get(list), 0, nullptr);
}

// It is in no list, and so has no place to give up.
bool holdsMoreItem(Evas_Object* widget) {
  Elm_Object_Item* more = node_efl::hasClass(widget, "Elm.Toolbar") ? elm_toolbar_more_item_get(widget) : nullptr;
  Evas_Object* view = more ? node_efl::items::viewOf(more) : nullptr;
  return view && evas_object_pointer_inside_get(view);
}

}  // namespace

Evas_Object* node_efl::widgetWithDraggedItem() { return listWithDraggedRow && isLiveObject(listWithDraggedRow) ? listWithDraggedRow : nullptr; }

void node_efl::endReordering(Evas_Object* widget) {
  if (!widget) return;
  endMove(widget);
  dropDraggedRow(widget);
  endToolbarSlides(widget);
}

bool node_efl::canReorderByKey(Evas_Object* grid) {
  const Elm_Object_Item* focused = elm_gengrid_reorder_mode_get(grid) ? elm_object_focused_item_get(grid) : nullptr;
  if (!focused) return true;
  Eina_Size2D room, item;
  evas_object_geometry_get(grid, nullptr, nullptr, &room.w, &room.h);
  elm_gengrid_item_size_get(grid, &item.w, &item.h);
  const int perLine = std::max(1, elm_gengrid_horizontal_get(grid) ? room.h / std::max(item.h, 1) : room.w / std::max(item.w, 1));
  for (const int way : {-1, 1}) {
    const Elm_Object_Item* other = focused;
    for (int steps = 1; steps <= perLine && (other = (way < 0 ? elm_gengrid_item_prev_get : elm_gengrid_item_next_get)(other)); steps++) {
      if (elm_gengrid_item_index_get(other) != elm_gengrid_item_index_get(focused) + way * steps) return false;
    }
  }
  return true;
}

OVERRIDE Ecore_Animator* ecore_evas_animator_timeline_add(void* object, double seconds, Ecore_Timeline_Cb step, const void* state) {
  static auto* const original = ORIGINAL(ecore_evas_animator_timeline_add);
  auto* grid = static_cast<Evas_Object*>(object);
  if (!isEfl126() || !node_efl::hasClass(grid, "Elm.Gengrid")) return original(object, seconds, step, state);
  Ecore_Animator* animator = original(grid, seconds, advance, grid);
  if (animator) moves[grid] = {animator, step, const_cast<void*>(state)};
  return animator;
}

// A list holds its scrolling for as long as a row is dragged.
OVERRIDE void elm_interface_scrollable_hold_set(Eo* widget, Eina_Bool holds) {
  static auto* const original = ORIGINAL(elm_interface_scrollable_hold_set);
  original(widget, holds);
  if (holds && isEfl126() && isReorderable(widget)) listWithDraggedRow = widget;
  else if (widget == listWithDraggedRow) listWithDraggedRow = nullptr;
  if (widget == listWithDraggedRow && holdsMoreItem(widget)) dropDraggedRow(widget);
}

OVERRIDE void elm_object_item_del(Elm_Object_Item* item) {
  static auto* const original = ORIGINAL(elm_object_item_del);
  node_efl::endReordering(elm_object_item_widget_get(item));
  original(item);
}

// Each type of move keeps a state of its own.
OVERRIDE void elm_gengrid_reorder_type_set(Evas_Object* grid, Elm_Gengrid_Reorder_Type type) {
  static auto* const original = ORIGINAL(elm_gengrid_reorder_type_set);
  endMove(grid);
  original(grid, type);
}

// Out of that mode, a genlist never lets go of the row that is being dragged.
OVERRIDE void elm_genlist_reorder_mode_set(Evas_Object* list, Eina_Bool on) {
  static auto* const original = ORIGINAL(elm_genlist_reorder_mode_set);
  if (!on) node_efl::endReordering(list);
  original(list, on);
}
