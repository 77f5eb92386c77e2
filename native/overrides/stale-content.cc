// Many widgets keep pointers to content that has been deleted or has moved, and put it back in place with each new theme.
// A deleted object can still be called for two frames, though its parts are freed. One that has moved may now hold the widget.
#include <Edje.h>
#include <Elementary.h>

#include <utility>

#include "../asking.h"
#include "../scoped.h"
#include "override.h"

namespace {

bool canHold(const Eo* holder, const Eo* content, Eo* (*up)(const Eo*)) {
  if (!efl_isa(content, EFL_CANVAS_OBJECT_CLASS) || efl_invalidated_get(content)) return false;
  while (holder && holder != content) holder = up(holder);
  return !holder;
}

}  // namespace

OVERRIDE Eina_Bool efl_ui_widget_sub_object_add(Eo* widget, Eo* content) {
  static auto* const original = ORIGINAL(efl_ui_widget_sub_object_add);
  // A class passes the call on to its parent class, and asking the widget anything would use up that efl_super().
  static std::pair<Eo*, Eo*> adding;
  const std::pair call{widget, content};
  if (call != adding && content && !canHold(widget, content, elm_object_parent_widget_get)) return EINA_FALSE;
  const node_efl::Scoped scope(adding, call);
  // An icon may lose the focus here, in the middle of its item's insertion beside another.
  const node_efl::Asking filling(widget, node_efl::Asking::FillingItem);
  return original(widget, content);
}

OVERRIDE Eina_Bool edje_object_part_swallow(Evas_Object* edje, const char* part, Evas_Object* content) {
  static auto* const original = ORIGINAL(edje_object_part_swallow);
  return (!content || canHold(edje, content, evas_object_smart_parent_get)) && original(edje, part, content);
}

OVERRIDE Eina_Error efl_ui_widget_style_set(Eo* widget, const char* style) {
  static auto* const original = ORIGINAL(efl_ui_widget_style_set);
  return efl_destructed_is(widget) ? 0 : original(widget, style);
}
