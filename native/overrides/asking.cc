// Many calls lay out the whole canvas. From a callback, that would have the widget which is asking start its work afresh.
#include "asking.h"

#include <Ecore.h>

#include <map>
#include <utility>

#include "../js.h"
#include "override.h"

using node_efl::Asking;

namespace {

const Asking* innermost = nullptr;
// With how many callbacks were running as each began. Never destroyed: process.exit() may run while EFL is on the stack.
auto& makingRows = *new std::map<const Evas_Object*, unsigned>;

// A list lays its rows out in a pan, whose private data begins with the list. A new theme parts the two for a while.
const Evas_Object* listOfPan(const Evas_Object* object) {
  const char* name = object ? efl_class_name_get(object) : nullptr;
  const bool isPan = eina_streq(name, "Elm.Genlist.Pan") || eina_streq(name, "Elm.Gengrid.Pan");
  return isPan ? *static_cast<Evas_Object**>(efl_data_scope_get(object, efl_class_get(object))) : nullptr;
}

}  // namespace

Asking::Asking(const Evas_Object* widget, Work work) : widget_(widget), work_(work), outer_(std::exchange(innermost, this)) {}

Asking::~Asking() { innermost = outer_; }

int Asking::workOf(const Evas_Object* widget) {
  int work = makingRows.count(widget) > 0 ? MakingRow : 0;
  for (const Asking* each = innermost; widget && each; each = each->outer_) {
    if (each->widget_ == widget) work |= each->work_;
  }
  return work;
}

bool Asking::setMakingRow(const Evas_Object* list, bool isMaking) {
  if (isMaking) return makingRows.emplace(list, node_efl::js::hooksRunning).second;
  // What a callback has the list do meanwhile concerns other rows.
  const auto begun = makingRows.find(list);
  if (begun == makingRows.end() || begun->second < node_efl::js::hooksRunning) return false;
  makingRows.erase(begun);
  return true;
}

bool Asking::isAnyMakingRow() { return !makingRows.empty(); }

OVERRIDE void efl_canvas_group_calculate(Eo* object) {
  static auto* const original = ORIGINAL(efl_canvas_group_calculate);
  const Evas_Object* list = listOfPan(object);
  if (Asking::is(list ? list : object)) return void(ecore_job_add([](void* waiting) { evas_object_smart_changed(static_cast<Eo*>(waiting)); }, object));
  const Asking placing(list, Asking::PlacingRows);
  original(object);
}
