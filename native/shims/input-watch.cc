// Lets JavaScript see a canvas's keys and wheel before any object does, whatever has the focus, and put
// them on hold so that Elementary's widgets leave them alone.
#include "shim.h"

namespace {

using KeyWatcher = Eina_Bool(void* data, Eina_Bool down, Evas_Event_Key_Down* event);
using WheelWatcher = Eina_Bool(void* data, int direction, int z, unsigned timestamp);

constexpr char kWatchKey[] = "node-efl.watch";

struct Watch {
  KeyWatcher* onKey = nullptr;
  void* keyData = nullptr;
  WheelWatcher* onWheel = nullptr;
  void* wheelData = nullptr;
  bool holding = false;
};

Watch* watchOf(Evas* canvas) { return static_cast<Watch*>(efl_key_data_get(canvas, kWatchKey)); }

// Evas gives each event the canvas's default flags, over any that it came with.
void hold(Evas* canvas, bool holding) {
  Watch* watch = watchOf(canvas);
  if (!watch || watch->holding == holding) return;
  watch->holding = holding;
  evas_event_default_flags_set(canvas, static_cast<Evas_Event_Flags>(evas_event_default_flags_get(canvas) ^ EVAS_EVENT_FLAG_ON_HOLD));
}

void offerKey(Evas* canvas, bool down, Evas_Event_Key_Down* event) {
  const Watch* watch = watchOf(canvas);
  if (watch && watch->onKey) hold(canvas, watch->onKey(watch->keyData, down, event));
}

void offerWheel(Evas* canvas, int direction, int z, unsigned timestamp) {
  const Watch* watch = watchOf(canvas);
  if (watch && watch->onWheel) hold(canvas, watch->onWheel(watch->wheelData, direction, z, timestamp));
}

// Evas_Event_Key_Up has the same fields.
template <bool down>
void onKey(void*, Evas* canvas, void* event) {
  offerKey(canvas, down, static_cast<Evas_Event_Key_Down*>(event));
}

void onWheel(void*, Evas* canvas, void* info) {
  const auto* event = static_cast<Evas_Event_Mouse_Wheel*>(info);
  if (event) offerWheel(canvas, event->direction, event->z, event->timestamp);
}

void surround(Evas* canvas, Evas_Callback_Type type, Evas_Event_Cb before) {
  const Evas_Event_Cb after = [](void*, Evas* target, void*) { hold(target, false); };
  evas_event_callback_priority_add(canvas, type, EVAS_CALLBACK_PRIORITY_BEFORE, before, nullptr);
  evas_event_callback_priority_add(canvas, type, EVAS_CALLBACK_PRIORITY_AFTER, after, nullptr);
}

void onCanvasDel(void*, const Efl_Event* event) {
  delete watchOf(event->object);
  efl_key_data_set(event->object, kWatchKey, nullptr);
}

Watch& startWatch(Evas* canvas) {
  if (Watch* known = watchOf(canvas)) return *known;
  efl_key_data_set(canvas, kWatchKey, new Watch);
  efl_event_callback_add(canvas, EFL_EVENT_DEL, onCanvasDel, nullptr);
  surround(canvas, EVAS_CALLBACK_KEY_DOWN, onKey<true>);
  surround(canvas, EVAS_CALLBACK_KEY_UP, onKey<false>);
  surround(canvas, EVAS_CALLBACK_MOUSE_WHEEL, onWheel);
  return *watchOf(canvas);
}

// A fed event goes straight to the objects, with no event on the canvas. A listener may close the window.
template <class Offer, class Feed>
void feedWatched(Evas* canvas, Offer offer, Feed feed) {
  Eo* alive = nullptr;
  efl_wref_add(canvas, &alive);
  offer();
  if (alive) feed();
  if (!alive) return;
  hold(canvas, false);
  efl_wref_del(canvas, &alive);
}

void feedKey(Evas* canvas, bool down, const char* keyname, const char* key, const char* string, const char* compose,
             unsigned timestamp, unsigned keycode) {
  Evas_Event_Key_Down event{};
  event.keyname = const_cast<char*>(keyname);
  event.key = key;
  event.string = string;
  event.compose = compose;
  event.timestamp = timestamp;
  event.keycode = keycode;
  event.modifiers = const_cast<Evas_Modifier*>(evas_key_modifier_get(canvas));
  event.locks = const_cast<Evas_Lock*>(evas_key_lock_get(canvas));
  auto* feed = down ? evas_event_feed_key_down_with_keycode : evas_event_feed_key_up_with_keycode;
  feedWatched(
      canvas, [&] { offerKey(canvas, down, &event); },
      [&] { feed(canvas, keyname, key, string, compose, timestamp, nullptr, keycode); });
}

}  // namespace

SHIM void shim_keys_watch(Evas* canvas, KeyWatcher* watcher, void* data) {
  Watch& watch = startWatch(canvas);
  watch.onKey = watcher;
  watch.keyData = data;
}

SHIM void shim_wheel_watch(Evas* canvas, WheelWatcher* watcher, void* data) {
  Watch& watch = startWatch(canvas);
  watch.onWheel = watcher;
  watch.wheelData = data;
}

SHIM void shim_feed_key_down_with_keycode(Evas* canvas, const char* keyname, const char* key, const char* string,
                                          const char* compose, unsigned timestamp, const void*, unsigned keycode) {
  feedKey(canvas, true, keyname, key, string, compose, timestamp, keycode);
}

SHIM void shim_feed_key_up_with_keycode(Evas* canvas, const char* keyname, const char* key, const char* string,
                                        const char* compose, unsigned timestamp, const void*, unsigned keycode) {
  feedKey(canvas, false, keyname, key, string, compose, timestamp, keycode);
}

SHIM void shim_feed_key_down(Evas* canvas, const char* keyname, const char* key, const char* string,
                             const char* compose, unsigned timestamp, const void*) {
  feedKey(canvas, true, keyname, key, string, compose, timestamp, 0);
}

SHIM void shim_feed_key_up(Evas* canvas, const char* keyname, const char* key, const char* string,
                           const char* compose, unsigned timestamp, const void*) {
  feedKey(canvas, false, keyname, key, string, compose, timestamp, 0);
}

SHIM void shim_feed_mouse_wheel(Evas* canvas, int direction, int z, unsigned timestamp, const void*) {
  feedWatched(
      canvas, [&] { offerWheel(canvas, direction, z, timestamp); },
      [&] { evas_event_feed_mouse_wheel(canvas, direction, z, timestamp, nullptr); });
}
