// On Shift with Up or Down, a genlist may look for a row that can be selected and never step on: from a row that its
// filter hides, and from the other end when its items loop. A horizontal gengrid that loops looks the wrong way for
// its first column, for ever.
#include <Efl_Ui.h>
#include <Elementary.h>

#include <initializer_list>

#include "../class-name.h"
#include "override.h"
#include "reordering.h"

namespace {

bool selects(Elm_Object_Select_Mode mode) { return mode != ELM_OBJECT_SELECT_MODE_NONE && mode != ELM_OBJECT_SELECT_MODE_DISPLAY_ONLY; }

bool isSelectable(const Evas_Object* list, const Elm_Object_Item* row) {
  return row && selects(elm_genlist_select_mode_get(list)) && selects(elm_genlist_item_select_mode_get(row));
}

bool focusFirstRow(Evas_Object* list, Elm_Object_Item* row, bool goesDown) {
  while (row && (!isSelectable(list, row) || elm_object_item_disabled_get(row)))
    row = goesDown ? elm_genlist_item_next_get(row) : elm_genlist_item_prev_get(row);
  if (row) elm_object_item_focus_set(row, EINA_TRUE);
  return row != nullptr;
}

// The list whose looping is off for a key, and what the program has set. A listener may read or change that.
struct Pause {
  const Evas_Object* list;
  Eina_Bool loops;
  Pause* outer;
}* innermostPause = nullptr;

Pause* pauseOf(const Evas_Object* list) {
  Pause* pause = innermostPause;
  while (pause && pause->list != list) pause = pause->outer;
  return pause;
}

template <class Handler>
Eina_Bool withoutLooping(Evas_Object* list, Handler handle) {
  Pause pause{list, elm_object_scroll_item_loop_enabled_get(list), innermostPause};
  elm_object_scroll_item_loop_enabled_set(list, EINA_FALSE);
  innermostPause = &pause;
  const Eina_Bool handled = handle();
  innermostPause = pause.outer;
  elm_object_scroll_item_loop_enabled_set(list, pause.loops);
  return handled;
}

template <class Handler>
Eina_Bool onGenlistKey(Evas_Object* list, Eo* press, Handler handle) {
  const char* key = efl_input_key_sym_get(press);
  const bool goesDown = eina_streq(key, "Down") || eina_streq(key, "KP_Down");
  const bool goesUp = eina_streq(key, "Up") || eina_streq(key, "KP_Up");
  if (!(goesDown || goesUp) || !efl_input_modifier_enabled_get(press, EFL_INPUT_MODIFIER_SHIFT, nullptr)) return handle();
  if (efl_input_processed_get(press) || elm_object_disabled_get(list)) return EINA_FALSE;

  Elm_Object_Item* start = goesDown ? elm_genlist_first_item_get(list) : elm_genlist_last_item_get(list);
  if (!elm_config_item_select_on_focus_disabled_get() || elm_object_focused_item_get(list))
    return isSelectable(list, start) ? handle() : withoutLooping(list, handle);
  const bool moved = focusFirstRow(list, start, goesDown);
  if (moved) efl_input_processed_set(press, EINA_TRUE);
  return moved;
}

bool isArrow(Eo* press) {
  const char* key = efl_input_key_sym_get(press);
  for (const char* way : {"Left", "Right", "Up", "Down"}) {
    if (key && eina_streq(key + (eina_str_has_prefix(key, "KP_") ? 3 : 0), way)) return true;
  }
  return false;
}

}  // namespace

OVERRIDE Eina_Bool efl_ui_widget_input_event_handler(Eo* widget, const Efl_Event* event, Eo* source) {
  static auto* const original = ORIGINAL(efl_ui_widget_input_event_handler);
  const auto handle = [=] { return original(widget, event, source); };
  if (event->desc != EFL_EVENT_KEY_DOWN) return handle();
  if (node_efl::hasClass(widget, "Elm.Genlist")) return onGenlistKey(widget, static_cast<Eo*>(event->info), handle);
  if (!node_efl::hasClass(widget, "Elm.Gengrid")) return handle();
  if (isArrow(static_cast<Eo*>(event->info)) && !node_efl::canReorderByKey(widget)) return EINA_TRUE;
  return elm_gengrid_horizontal_get(widget) ? withoutLooping(widget, handle) : handle();
}

OVERRIDE void elm_object_scroll_item_loop_enabled_set(Evas_Object* list, Eina_Bool loops) {
  static auto* const original = ORIGINAL(elm_object_scroll_item_loop_enabled_set);
  if (Pause* pause = pauseOf(list)) pause->loops = loops;
  else original(list, loops);
}

OVERRIDE Eina_Bool elm_object_scroll_item_loop_enabled_get(const Evas_Object* list) {
  static auto* const original = ORIGINAL(elm_object_scroll_item_loop_enabled_get);
  const Pause* pause = pauseOf(list);
  return pause ? pause->loops : original(list);
}
