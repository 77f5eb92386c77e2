// A widget that takes a new theme frees the old one's parts, which it may be working on below a callback. It also has the
// old one's pending signals delivered, and one of them may delete it, as the end of its slide does a popped page.
#include "theme-change.h"

#include <Elementary.h>

#include <optional>
#include <utility>

#include "../class-name.h"
#include "../handles.h"
#include "../js.h"
#include "asking.h"
#include "override.h"

extern "C" Eina_Error efl_ui_widget_theme_apply(Eo* widget);

using node_efl::isRestylingEntry;

bool node_efl::isRestylingEntry = false;

namespace {

// How many callbacks were running when a widget began to take a theme.
std::optional<unsigned> restyle;

// A row's view may be placing the content whose callback is running.
bool isListInLayout(Eo* widget) {
  const bool isList = node_efl::hasClass(widget, "Elm.Genlist") || node_efl::hasClass(widget, "Elm.Gengrid");
  return isList && node_efl::js::insideCallback() && node_efl::handles::has(widget) && evas_smart_objects_calculating_get(evas_object_evas_get(widget));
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
  const bool outer = std::exchange(isRestylingEntry, node_efl::hasClass(widget, "Elm.Entry"));
  const auto outerRestyle = std::exchange(restyle, node_efl::js::hooksRunning);
  const Eina_Error result = original(widget);
  restyle = outerRestyle;
  isRestylingEntry = outer;
  evas_object_unref(widget);
  return result;
}
