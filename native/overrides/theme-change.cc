// A widget that takes a new theme frees the old one's parts, which it may be working on below a callback. It also has the
// old one's pending signals delivered, and one of them may delete it, as the end of its slide does a popped page.
#include "theme-change.h"

#include <Elementary.h>

#include <utility>

#include "override.h"

extern "C" Eina_Error efl_ui_widget_theme_apply(Eo* widget);

namespace {

const node_efl::ThemeHold* innermost = nullptr;

}  // namespace

node_efl::ThemeHold::ThemeHold(const Evas_Object* widget) : widget_(widget), outer_(std::exchange(innermost, this)) {}

node_efl::ThemeHold::~ThemeHold() { innermost = outer_; }

bool node_efl::ThemeHold::covers(const Evas_Object* widget) {
  const ThemeHold* hold = innermost;
  while (hold && hold->widget_ != widget) hold = hold->outer_;
  return hold != nullptr;
}

// Nothing here calls a method of the widget before the original does, which would use up an efl_super().
OVERRIDE Eina_Error efl_ui_widget_theme_apply(Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_widget_theme_apply);
  if (!efl_isa(widget, EFL_CANVAS_OBJECT_CLASS)) return original(widget);
  if (node_efl::ThemeHold::covers(widget)) {
    ecore_job_add([](void* waiting) { efl_ui_widget_theme_apply(static_cast<Eo*>(waiting)); }, widget);
    return 0;
  }
  evas_object_ref(widget);
  const Eina_Error result = original(widget);
  evas_object_unref(widget);
  return result;
}
