// A widget that takes a new theme has the old one's pending signals delivered, and one of them may delete it, as the
// end of its slide does a popped page. EFL would go on with the widget's freed parts.
#include <Evas.h>

#include "override.h"

// Nothing here calls a method of the widget before the original does, which would use up an efl_super().
OVERRIDE Eina_Error efl_ui_widget_theme_apply(Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_widget_theme_apply);
  if (!efl_isa(widget, EFL_CANVAS_OBJECT_CLASS)) return original(widget);
  evas_object_ref(widget);
  const Eina_Error result = original(widget);
  evas_object_unref(widget);
  return result;
}
