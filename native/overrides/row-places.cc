// A genlist that compresses its rows asks for a new layout and then skips it, unless its width has changed. A new theme
// leaves it blank, and a row that goes, moves or grows leaves a gap or an overlap. It does place them when its pan moves.
#include <Elementary.h>

#include <initializer_list>

#include "../class-name.h"
#include "override.h"

namespace {

constexpr char kAsked[] = "node-efl.row-places";

void movePan(void* data) {
  auto* genlist = static_cast<Evas_Object*>(data);
  if (Evas_Object* pan = edje_object_part_swallow_get(elm_layout_edje_get(genlist), "elm.swallow.content")) {
    const Eina_Position2D at = efl_gfx_entity_position_get(pan);
    for (int offset : {1, 0}) evas_object_move(pan, at.x, at.y + offset);
  }
  efl_key_data_set(genlist, kAsked, nullptr);
}

}  // namespace

OVERRIDE void efl_canvas_group_change(Eo* object) {
  static auto* const original = ORIGINAL(efl_canvas_group_change);
  original(object);
  if (!object || !node_efl::hasClass(object, "Elm.Genlist") || efl_invalidating_get(object) || efl_key_data_get(object, kAsked)) return;
  // What a layout asks for is left out, or the two could go on for ever.
  if (elm_genlist_mode_get(object) != ELM_LIST_COMPRESS || evas_smart_objects_calculating_get(evas_object_evas_get(object))) return;
  efl_key_data_set(object, kAsked, object);
  // It comes before the next frame. jobs.cc drops it if the list goes first.
  ecore_job_add(movePan, object);
}
