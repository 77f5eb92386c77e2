// A widget that takes a new theme frees the old one's parts, which it may be working on below a callback. It also has the
// old one's pending signals delivered, and one of them may delete it, as the end of its slide does a popped page.
#include <Elementary.h>

#include <utility>

#include "../class-name.h"
#include "../handles.h"
#include "asking.h"
#include "override.h"

extern "C" Eina_Error efl_ui_widget_theme_apply(Eo* widget);

namespace {

bool isRestylingEntry = false;

}  // namespace

// Nothing here calls a method of the widget before the original does, which would use up an efl_super().
OVERRIDE Eina_Error efl_ui_widget_theme_apply(Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_widget_theme_apply);
  if (!efl_isa(widget, EFL_CANVAS_OBJECT_CLASS)) return original(widget);
  if (node_efl::Asking::is(widget)) {
    ecore_job_add([](void* waiting) { efl_ui_widget_theme_apply(static_cast<Eo*>(waiting)); }, widget);
    return 0;
  }
  evas_object_ref(widget);
  const bool outer = std::exchange(isRestylingEntry, node_efl::hasClass(widget, "Elm.Entry"));
  const Eina_Error result = original(widget);
  isRestylingEntry = outer;
  evas_object_unref(widget);
  return result;
}

// An entry deletes the widgets in its text when half its parts are freed. One that has the focus would hand it to the entry.
OVERRIDE void evas_object_del(Evas_Object* object) {
  static auto* const original = ORIGINAL(evas_object_del);
  const bool waits = isRestylingEntry && node_efl::handles::has(object) && elm_object_widget_check(object) &&
                     efl_isa(evas_object_smart_parent_get(object), EFL_CANVAS_LAYOUT_CLASS);
  if (waits) ecore_job_add([](void* waiting) { original(static_cast<Eo*>(waiting)); }, object);
  else original(object);
}
