// Content does work of its own as a list takes it in: an entry calls its listeners and lays out the whole canvas. If that
// reaches the list, the row that is half made gets a second view, and the first one outlives it.
#include "row-making.h"

#include <Elementary.h>

#include "../asking.h"
#include "../class-name.h"
#include "../handles.h"
#include "../items.h"
#include "../notices.h"
#include "../shims/row-signals.h"
#include "../tooltips.h"
#include "override.h"

extern "C" void elm_widget_tree_unfocusable_set(Evas_Object* widget, Eina_Bool unfocusable);

using node_efl::Asking;

void node_efl::beginMakingRow(Evas_Object* list) {
  if (!Asking::setMakingRow(list, true)) return;
  // New content for a row that has its view ends with no signal.
  notices::post(list, [list] { Asking::setMakingRow(list, false); });
  constexpr char kWatched[] = "node-efl.row-making";
  if (efl_key_data_get(list, kWatched)) return;
  efl_key_data_set(list, kWatched, list);
  notices::watch(list);
  const auto end = [](void*, Evas_Object* made, void*) { Asking::setMakingRow(made, false); };
  evas_object_smart_callback_priority_add(list, "realized", INT16_MIN, end, nullptr);
}

// The first sign that a genlist takes up the content of a view that it had put by. As it puts one by, the content is
// visible and made unfocusable.
OVERRIDE void elm_widget_tree_unfocusable_set(Evas_Object* content, Eina_Bool unfocusable) {
  static auto* const original = ORIGINAL(elm_widget_tree_unfocusable_set);
  Evas_Object* list = content && node_efl::handles::has(content) ? elm_object_parent_widget_get(content) : nullptr;
  if (list && node_efl::hasClass(list, "Elm.Genlist") && (!unfocusable || !evas_object_visible_get(content))) node_efl::beginMakingRow(list);
  original(content, unfocusable);
}

// The first sign that a list drops a view, which is all there is of one that it only measures.
OVERRIDE void elm_wdg_item_track_cancel(Eo* item) {
  static auto* const original = ORIGINAL(elm_wdg_item_track_cancel);
  if (item && Asking::isAnyMakingRow()) Asking::setMakingRow(efl_parent_get(item), false);
  // The view may be kept for another row. A row sets its tooltip anew on the next that it gets.
  Evas_Object* view = item && isEfl126() ? node_efl::items::viewOf(item) : nullptr;
  if (view && node_efl::tooltipOf(view)) {
    const Asking dropping(efl_parent_get(item), Asking::DroppingRow);
    elm_object_tooltip_unset(view);
  }
  if (view) node_efl::items::dropAccessObject(item);
  if (item) node_efl::detachRowSignals(item);
  original(item);
}
