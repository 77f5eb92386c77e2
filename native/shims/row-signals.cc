// EFL leaves a row's callbacks for its theme's signals on the view, which a list passes on to other rows, and frees them
// with the row. Here they follow the row from view to view.
#include "row-signals.h"

#include <list>
#include <string>

#include "../class-name.h"
#include "../items.h"
#include "../live-object.h"
#include "shim.h"

namespace {

constexpr char kKey[] = "node-efl.row-signals";

struct Listener {
  Elm_Object_Item* row;
  std::string emission, source;
  Elm_Object_Item_Signal_Cb callback;
  void* data;
  Evas_Object* view = nullptr;

  static void hear(void* self, Evas_Object*, const char* emission, const char* source) {
    const auto* listener = static_cast<Listener*>(self);
    listener->callback(listener->data, listener->row, emission, source);
  }

  void moveTo(Evas_Object* next) {
    if (next == view) return;
    if (view && node_efl::isLiveObject(view)) edje_object_signal_callback_del_full(view, emission.c_str(), source.c_str(), hear, this);
    view = next;
    if (view) edje_object_signal_callback_add(view, emission.c_str(), source.c_str(), hear, this);
  }
};

using Listeners = std::list<Listener>;

Listeners* listenersOf(const Elm_Object_Item* row) { return static_cast<Listeners*>(efl_key_data_get(row, kKey)); }

void moveAll(Listeners* listeners, Evas_Object* view) {
  if (!listeners) return;
  for (Listener& listener : *listeners) listener.moveTo(view);
}

void onRealized(void*, Evas_Object*, void* item) {
  auto* row = static_cast<Elm_Object_Item*>(item);
  moveAll(listenersOf(row), node_efl::items::viewOf(row));
}

void onRowEnd(void* listeners, const Efl_Event*) {
  moveAll(static_cast<Listeners*>(listeners), nullptr);
  delete static_cast<Listeners*>(listeners);
}

Listeners& follow(Evas_Object* list, Elm_Object_Item* row) {
  if (Listeners* known = listenersOf(row)) return *known;
  if (!efl_key_data_get(list, kKey)) evas_object_smart_callback_priority_add(list, "realized", INT16_MIN, onRealized, nullptr);
  efl_key_data_set(list, kKey, list);
  auto* listeners = new Listeners;
  efl_key_data_set(row, kKey, listeners);
  efl_event_callback_add(row, EFL_EVENT_DESTRUCT, onRowEnd, listeners);
  return *listeners;
}

}  // namespace

void node_efl::detachRowSignals(Elm_Object_Item* row) { moveAll(listenersOf(row), nullptr); }

SHIM void shim_item_signal_callback_add(Elm_Object_Item* item, const char* emission, const char* source,
                                        Elm_Object_Item_Signal_Cb callback, void* data) {
  Evas_Object* widget = elm_object_item_widget_get(item);
  if (!widget || !node_efl::isRowList(widget)) return elm_object_item_signal_callback_add(item, emission, source, callback, data);
  follow(widget, item).emplace_back(Listener{item, emission, source, callback, data}).moveTo(node_efl::items::viewOf(item));
}
