// A change of focus is often in the middle of some widget's work, and runs listeners that may undo that work.
#include "focus-changes.h"

#include <Elementary.h>

#include <optional>

#include "../js.h"
#include "../live-object.h"
#include "../scoped.h"
#include "override.h"

extern "C" {
void efl_ui_focus_object_focus_set(Eo* object, Eina_Bool focused);
void elm_widget_focus_mouse_up_handle(Eo* widget);
}

using node_efl::js::hooksRunning;

namespace {

struct Change {
  const Eo* object;
  bool isByClick;
  unsigned callbacks;
} current;

// How many callbacks were running at the click that is about to move the focus.
std::optional<unsigned> click;

}  // namespace

bool node_efl::isFocusPassing(const Eo* widget) {
  return widget && widget == current.object && !current.isByClick && current.callbacks == hooksRunning;
}

OVERRIDE void elm_widget_focus_mouse_up_handle(Eo* widget) {
  static auto* const original = ORIGINAL(elm_widget_focus_mouse_up_handle);
  const node_efl::Scoped clicking(click, hooksRunning);
  original(widget);
}

OVERRIDE void efl_ui_focus_object_focus_set(Eo* object, Eina_Bool focused) {
  static auto* const original = ORIGINAL(efl_ui_focus_object_focus_set);
  // A class passes the call on to its parent class, and asking the object anything would use up that efl_super().
  if (object == current.object && current.callbacks == hooksRunning) return original(object, focused);
  // A listener of the one that lost the focus has deleted it, and perhaps the item that it stood for.
  if (focused && node_efl::isEnding(object)) return;
  const bool isByClick = focused && click == hooksRunning;
  if (isByClick) click.reset();
  const node_efl::Scoped changing(current, Change{object, isByClick, hooksRunning});
  original(object, focused);
}
