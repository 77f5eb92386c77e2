// While Edje works through one object's messages it holds on to the next. That one is freed if the object is deleted
// meanwhile, as an item of a multibuttonentry is by its own button. Edje starts again from the first message only when
// another object's messages have been worked through in between, so an empty object's are.
#include "edje-messages.h"

#include <Efl_Layout.h>
#include <Elementary.h>

#include <optional>
#include <utility>

#include "../asking.h"
#include "../js.h"
#include "../scoped.h"
#include "../shims/shim.h"
#include "content-deletion.h"
#include "focus-changes.h"
#include "override.h"

using node_efl::js::hooksRunning;

namespace {

const Eo* askedByProgram = nullptr;
// How many callbacks were running when a widget began to flush.
std::optional<unsigned> flush;
// The same, for the program's flush of an object and its parts.
std::optional<unsigned> programFlushesAll;

void restartWalk(void*, const Efl_Event* event) {
  Evas* canvas = evas_object_evas_get(event->object);
  if (!canvas || efl_invalidating_get(canvas)) return;
  Evas_Object* empty = edje_object_add(canvas);
  efl_layout_signal_process(empty, EINA_FALSE);
  evas_object_del(empty);
}

// A click that is pending in a menu would reach the entry that owns it, half of which is freed.
bool isOfEndingWidget(const Eo* edje) {
  const Evas_Object* widget = evas_object_smart_parent_get(edje);
  if (!widget || !elm_object_widget_check(widget)) return false;
  while (widget && !efl_invalidating_get(widget)) widget = elm_object_parent_widget_get(widget);
  return widget;
}

}  // namespace

bool node_efl::isFlushingSignals() { return flush == hooksRunning; }

SHIM void shim_edje_signals_process(Evas_Object* edje) {
  askedByProgram = edje;
  edje_object_message_signal_process(edje);
  askedByProgram = nullptr;
}

SHIM void shim_edje_signals_process_all(Evas_Object* edje) {
  const node_efl::Scoped flushing(programFlushesAll, hooksRunning);
  edje_object_message_signal_recursive_process(edje);
}

OVERRIDE void efl_layout_signal_process(Eo* object, Eina_Bool recurse) {
  static auto* const original = ORIGINAL(efl_layout_signal_process);
  // A widget passes the call on to its Edje object.
  if (!efl_isa(object, EFL_CANVAS_LAYOUT_CLASS)) return original(object, recurse);
  if (node_efl::Asking::workOf(object) & node_efl::Asking::Muted) return;
  // Its pending clicks wait for Edje's job, since some widget may be moving the focus in the middle of its work.
  if (node_efl::isFocusPassing(evas_object_smart_parent_get(object))) return;
  if (node_efl::deletionsUnderWay > 0 && isOfEndingWidget(object)) return;
  efl_ref(object);
  efl_event_callback_add(object, EFL_EVENT_INVALIDATE, restartWalk, nullptr);
  const bool isProgram = std::exchange(askedByProgram, nullptr) == object || (recurse && programFlushesAll == hooksRunning);
  {
    const node_efl::Scoped flushing(flush, isProgram ? std::nullopt : std::optional(hooksRunning));
    original(object, recurse);
  }
  efl_event_callback_del(object, EFL_EVENT_INVALIDATE, restartWalk, nullptr);
  efl_unref(object);
}
