// Many calls lay out the whole canvas, and a list's layout drops content and calls back. From a list's own callback, it
// would start that list's work afresh. And a widget that asks for one, as to show a row or its cursor, goes on as if
// it could not have been changed or deleted meanwhile.
#include "list-layouts.h"

#include <Ecore.h>

#include "../asking.h"
#include "../js.h"
#include "../notices.h"
#include "../scoped.h"
#include "../shims/shim.h"
#include "../weak-queue.h"
#include "override.h"

using node_efl::Asking;

namespace {

// While a widget has the canvas laid out: the pans that have been left out.
node_efl::WeakQueue* leftOut = nullptr;

// A list lays its rows out in a pan, whose private data begins with the list. A new theme parts the two for a while.
Evas_Object* listOfPan(const Evas_Object* object) {
  const char* name = object ? efl_class_name_get(object) : nullptr;
  const bool isPan = eina_streq(name, "Elm.Genlist.Pan") || eina_streq(name, "Elm.Gengrid.Pan");
  return isPan ? *static_cast<Evas_Object**>(efl_data_scope_get(object, efl_class_get(object))) : nullptr;
}

void layOutBut(Evas* canvas, node_efl::WeakQueue* pans) {
  static auto* const original = ORIGINAL(evas_smart_objects_calculate);
  const node_efl::Scoped leaving(leftOut, pans);
  original(canvas);
}

// A layout that is under way comes to it by itself.
void catchUp(Evas_Object* pan, Evas* canvas) {
  evas_object_smart_changed(pan);
  Evas_Object* list = listOfPan(pan);
  if (!list || evas_smart_objects_calculating_get(canvas)) return;
  node_efl::notices::watch(list);
  node_efl::notices::post(list, [canvas] { node_efl::layOut(canvas); });
}

}  // namespace

void node_efl::layOut(Evas* canvas) { layOutBut(canvas, nullptr); }

SHIM void shim_canvas_lay_out(Evas* canvas) { node_efl::layOut(canvas); }

OVERRIDE void evas_smart_objects_calculate(Evas* canvas) {
  if (leftOut) return layOutBut(canvas, leftOut);
  node_efl::WeakQueue pans;
  layOutBut(canvas, &pans);
  while (Evas_Object* pan = pans.take()) catchUp(pan, evas_object_evas_get(pan));
}

OVERRIDE void efl_canvas_group_calculate(Eo* object) {
  static auto* const original = ORIGINAL(efl_canvas_group_calculate);
  const Evas_Object* list = listOfPan(object);
  if (Asking::is(list ? list : object)) return void(ecore_job_add([](void* waiting) { evas_object_smart_changed(static_cast<Eo*>(waiting)); }, object));
  if (!list) return original(object);
  if (leftOut) return leftOut->add(object);
  const Asking placing(list, Asking::PlacingRows);
  original(object);
}
