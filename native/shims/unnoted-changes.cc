// Evas remembers the members of a smart object that has not changed for some frames. After evas_nochange_push() it misses
// that one has gone, and draws it when it is freed. So a frame that follows such changes looks at every object afresh.
#include <cstdint>

#include "walk.h"

namespace {

constexpr char kPushes[] = "node-efl.nochange";

intptr_t pushesOf(Evas* canvas) { return reinterpret_cast<intptr_t>(efl_key_data_get(canvas, kPushes)); }

void markChanged(Evas_Object* object) {
  if (!efl_isa(object, EFL_CANVAS_GROUP_CLASS) || efl_invalidated_get(object)) return;
  const bool needsLayout = evas_object_smart_need_recalculate_get(object);
  evas_object_smart_changed(object);
  evas_object_smart_need_recalculate_set(object, needsLayout);
  node_efl::forEachMember(object, markChanged);
}

// Pops may outnumber pushes.
void push(Evas* canvas, intptr_t times) {
  for (; times > 0; times--) evas_nochange_push(canvas);
  for (; times < 0; times++) evas_nochange_pop(canvas);
}

void beforeDrawing(void*, Evas* canvas, void*) {
  const intptr_t pushes = pushesOf(canvas);
  push(canvas, -pushes);
  for (Evas_Object* at = evas_object_bottom_get(canvas); at; at = evas_object_above_get(at)) markChanged(at);
  push(canvas, pushes);
  if (pushes == 0) evas_event_callback_del(canvas, EVAS_CALLBACK_RENDER_PRE, beforeDrawing);
}

void count(Evas* canvas, intptr_t times) {
  efl_key_data_set(canvas, kPushes, reinterpret_cast<void*>(pushesOf(canvas) + times));
  push(canvas, times);
  evas_event_callback_del(canvas, EVAS_CALLBACK_RENDER_PRE, beforeDrawing);
  evas_event_callback_priority_add(canvas, EVAS_CALLBACK_RENDER_PRE, INT16_MAX, beforeDrawing, nullptr);
}

}  // namespace

SHIM void shim_nochange_push(Evas* canvas) { count(canvas, 1); }

SHIM void shim_nochange_pop(Evas* canvas) { count(canvas, -1); }
