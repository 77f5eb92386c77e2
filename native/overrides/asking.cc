// Many calls lay out the whole canvas. From a callback, that would have the widget which is asking start its work afresh.
#include "asking.h"

#include <Ecore.h>

#include <utility>

#include "override.h"

using node_efl::Asking;

namespace {

const Asking* innermost = nullptr;

// A list lays its rows out in a pan, inside its theme's object.
const Evas_Object* widgetOf(const Evas_Object* object) {
  const char* name = efl_class_name_get(object);
  if (!name || !eina_str_has_suffix(name, ".Pan")) return object;
  const Evas_Object* frame = evas_object_smart_parent_get(object);
  return frame ? evas_object_smart_parent_get(frame) : object;
}

}  // namespace

Asking::Asking(const Evas_Object* widget, Work work) : widget_(widget), work_(work), outer_(std::exchange(innermost, this)) {}

Asking::~Asking() { innermost = outer_; }

int Asking::workOf(const Evas_Object* widget) {
  int work = 0;
  for (const Asking* each = innermost; widget && each; each = each->outer_) {
    if (each->widget_ == widget) work |= each->work_;
  }
  return work;
}

OVERRIDE void efl_canvas_group_calculate(Eo* object) {
  static auto* const original = ORIGINAL(efl_canvas_group_calculate);
  if (!innermost || !object || !Asking::is(widgetOf(object))) return original(object);
  ecore_job_add([](void* waiting) { evas_object_smart_changed(static_cast<Eo*>(waiting)); }, object);
}
