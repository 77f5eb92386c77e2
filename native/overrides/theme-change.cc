// A widget that takes a new theme frees the old one's parts, which it may be working on below a callback. It also has the
// old one's pending signals delivered, and one of them may delete it, as the end of its slide does a popped page.
#include "theme-change.h"

#include <Elementary.h>

#include <optional>

#include "../asking.h"
#include "../class-name.h"
#include "../handles.h"
#include "../js.h"
#include "../scoped.h"
#include "override.h"

extern "C" Eina_Error efl_ui_widget_theme_apply(Eo* widget);

using node_efl::isRestylingEntry;

bool node_efl::isRestylingEntry = false;

namespace {

// How many callbacks were running when a widget began to take a theme.
std::optional<unsigned> restyle;

// A row's view may be placing the content whose callback is running.
bool isListInLayout(Eo* widget) {
  return node_efl::isRowList(widget) && node_efl::js::insideCallback() && node_efl::handles::has(widget) && evas_smart_objects_calculating_get(evas_object_evas_get(widget));
}

Eina_Error apply(Eo* widget, Eina_Error (*original)(Eo*)) {
  const node_efl::Scoped entry(isRestylingEntry, node_efl::hasClass(widget, "Elm.Entry"));
  const node_efl::Scoped restyling(restyle, node_efl::js::hooksRunning);
  return original(widget);
}

}  // namespace

bool node_efl::isRestyling() { return restyle == js::hooksRunning; }

// Nothing here calls a method of the widget before the original does, which would use up an efl_super().
OVERRIDE Eina_Error efl_ui_widget_theme_apply(Eo* widget) {
  static auto* const original = ORIGINAL(efl_ui_widget_theme_apply);
  if (!efl_isa(widget, EFL_CANVAS_OBJECT_CLASS)) return original(widget);
  if (efl_destructed_is(widget)) return 0;
  if (node_efl::Asking::is(widget) || isListInLayout(widget)) {
    ecore_job_add([](void* waiting) { efl_ui_widget_theme_apply(static_cast<Eo*>(waiting)); }, widget);
    return 0;
  }
  evas_object_ref(widget);
  const Eina_Error result = apply(widget, original);
  evas_object_unref(widget);
  return result;
}
