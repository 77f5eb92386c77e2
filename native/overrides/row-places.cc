// A genlist that compresses its rows asks for a new layout and then skips it, unless its width has changed. A new theme
// leaves it blank, and a row that goes, moves or grows leaves a gap or an overlap. It does place them when its pan moves.
#include "row-places.h"

#include <Elementary.h>

#include <initializer_list>
#include <utility>

#include "../class-name.h"
#include "override.h"

namespace {

constexpr char kAsked[] = "node-efl.row-places";

const Evas_Object* unplacedList = nullptr;

Evas_Object* panOf(const Evas_Object* genlist) { return edje_object_part_swallow_get(elm_layout_edje_get(genlist), "elm.swallow.content"); }

void movePan(void* data) {
  auto* genlist = static_cast<Evas_Object*>(data);
  if (Evas_Object* pan = panOf(genlist)) {
    const Eina_Position2D at = efl_gfx_entity_position_get(pan);
    for (int offset : {1, 0}) evas_object_move(pan, at.x, at.y + offset);
  }
  efl_key_data_set(genlist, kAsked, nullptr);
}

bool isWorthPlacing(unsigned rows) {
  constexpr unsigned kShortList = 2048;
  constexpr unsigned kTimesPerDoubling = 8;
  if (rows < kShortList) return true;
  const unsigned powerOfTwo = 1u << (31 - __builtin_clz(rows));
  return rows % (powerOfTwo / kTimesPerDoubling) == 0;
}

// A pan is in its list's theme, which is in the list.
bool staysUnplaced(const Evas_Object* object) {
  if (object == unplacedList) return true;
  return node_efl::hasClass(object, "Elm.Genlist.Pan") && evas_object_smart_parent_get(evas_object_smart_parent_get(object)) == unplacedList;
}

}  // namespace

node_efl::BulkAppend::BulkAppend(const Evas_Object* genlist)
    : outer_(std::exchange(unplacedList, genlist && !isWorthPlacing(elm_genlist_items_count(genlist)) ? genlist : nullptr)) {}

node_efl::BulkAppend::~BulkAppend() { unplacedList = outer_; }

void node_efl::placeRows(Evas_Object* genlist) {
  efl_canvas_group_change(genlist);
  if (Evas_Object* pan = panOf(genlist)) efl_canvas_group_change(pan);
}

OVERRIDE void efl_canvas_group_change(Eo* object) {
  static auto* const original = ORIGINAL(efl_canvas_group_change);
  if (unplacedList && object && staysUnplaced(object)) return;
  original(object);
  if (!object || !node_efl::hasClass(object, "Elm.Genlist") || efl_invalidating_get(object) || efl_key_data_get(object, kAsked)) return;
  // What a layout asks for is left out, or the two could go on for ever.
  if (elm_genlist_mode_get(object) != ELM_LIST_COMPRESS || evas_smart_objects_calculating_get(evas_object_evas_get(object))) return;
  efl_key_data_set(object, kAsked, object);
  // It comes before the next frame. jobs.cc drops it if the list goes first.
  ecore_job_add(movePan, object);
}
