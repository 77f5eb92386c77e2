// Input, posted as the Ecore events that a display's driver would post.
#include <Ecore_Input.h>
#include <Ecore_Input_Evas.h>

#include <cstdlib>
#include <initializer_list>

#include "../symbols.h"
#include "testing.h"

namespace {

using namespace node_efl::testing;

// Ecore routes input by window id, and every buffer window's is 0. Such a window gets another.
Ecore_Window routeTo(Ecore_Evas* host) {
  if (const Ecore_Window id = ecore_evas_window_get(host)) return id;
  const auto id = reinterpret_cast<Ecore_Window>(ecore_evas_get(host));
  if (ecore_event_window_match(id)) return id;
  const auto move = [](void* target, int x, int y, unsigned timestamp) {
    evas_event_feed_mouse_move(ecore_evas_get(static_cast<Ecore_Evas*>(target)), x, y, timestamp, nullptr);
  };
  ecore_event_window_register(id, host, ecore_evas_get(host), move, nullptr, nullptr, nullptr);
  // The way in that Ecore gives every other window.
  auto* setDirect = node_efl::symbols::findAs<void(Ecore_Window, void*)>("_ecore_event_window_direct_cb_set");
  if (setDirect) setDirect(id, node_efl::symbols::find("_ecore_evas_input_direct_cb"));
  efl_event_callback_add(
      ecore_evas_get(host), EFL_EVENT_INVALIDATE,
      [](void*, const Efl_Event* event) { ecore_event_window_unregister(reinterpret_cast<Ecore_Window>(event->object)); },
      nullptr);
  return id;
}

template <class Event>
Event* newEvent(Evas_Object* object, unsigned modifiers) {
  auto* event = static_cast<Event*>(std::calloc(1, sizeof(Event)));
  event->window = ecore_evas_window_get(ecoreEvasOf(object));
  event->event_window = routeTo(ecoreEvasOf(object));
  event->timestamp = static_cast<unsigned>(static_cast<uint64_t>(ecore_time_get() * 1000));
  event->modifiers = modifiers;
  return event;
}

void freeKeyEvent(void*, void* data) {
  auto* event = static_cast<Ecore_Event_Key*>(data);
  for (const char* text : {event->keyname, event->key, event->string}) eina_stringshare_del(text);
  std::free(event);
}

template <class Event>
Event* newPointerEvent(Evas_Object* object, Eina_Position2D at, unsigned modifiers) {
  auto* event = newEvent<Event>(object, modifiers);
  event->x = at.x;
  event->y = at.y;
  return event;
}

template <class Event>
Event* newTouchEvent(Evas_Object* object, Eina_Position2D at, unsigned modifiers) {
  auto* event = newPointerEvent<Event>(object, at, modifiers);
  ecore_evas_geometry_get(ecoreEvasOf(object), &event->root.x, &event->root.y, nullptr, nullptr);
  event->multi.root.x = event->root.x += at.x;
  event->multi.root.y = event->root.y += at.y;
  event->multi.x = at.x;
  event->multi.y = at.y;
  event->multi.radius = event->multi.radius_x = event->multi.radius_y = event->multi.pressure = 1;
  event->same_screen = 1;
  return event;
}

void post(int type, void* event) { ecore_event_add(type, event, nullptr, nullptr); }

void postMove(Evas_Object* object, Eina_Position2D at, unsigned modifiers) {
  if (!evas_pointer_inside_get(evas_object_evas_get(object))) {
    post(ECORE_EVENT_MOUSE_IN, newPointerEvent<Ecore_Event_Mouse_IO>(object, at, modifiers));
  }
  post(ECORE_EVENT_MOUSE_MOVE, newTouchEvent<Ecore_Event_Mouse_Move>(object, at, modifiers));
}

void postButton(Evas_Object* object, Eina_Position2D at, bool down, int button, int nth, unsigned modifiers) {
  auto* event = newTouchEvent<Ecore_Event_Mouse_Button>(object, at, modifiers);
  event->buttons = static_cast<unsigned>(button);
  event->double_click = nth >= 2;
  event->triple_click = nth >= 3;
  post(down ? ECORE_EVENT_MOUSE_BUTTON_DOWN : ECORE_EVENT_MOUSE_BUTTON_UP, event);
}

}  // namespace

SHIM void shim_testing_key(Evas_Object* window, Eina_Bool down, const char* keyname, const char* key, const char* text,
                           unsigned modifiers) {
  auto* event = newEvent<Ecore_Event_Key>(window, modifiers);
  event->keyname = eina_stringshare_add(keyname);
  event->key = eina_stringshare_add(key);
  event->compose = event->string = eina_stringshare_add(text);
  event->same_screen = 1;
  ecore_event_add(down ? ECORE_EVENT_KEY_DOWN : ECORE_EVENT_KEY_UP, event, freeKeyEvent, nullptr);
}

// Both halves are queued together, so that no delay can turn a click into a long press.
SHIM void shim_testing_click(Evas_Object* object, Elm_Object_Item* item, int x, int y, int button, int count,
                             unsigned modifiers) {
  const Eina_Position2D at = locate(viewOf(object, item), x, y);
  postMove(object, at, modifiers);
  for (int nth = 1; nth <= count; nth++) {
    for (bool down : {true, false}) postButton(object, at, down, button, nth, modifiers);
  }
}

SHIM void shim_testing_wheel(Evas_Object* object, Elm_Object_Item* item, int x, int y, Eina_Bool horizontal, int z,
                             unsigned modifiers) {
  const Eina_Position2D at = locate(viewOf(object, item), x, y);
  postMove(object, at, modifiers);
  for (int notch = 0; notch < std::abs(z); notch++) {
    auto* event = newPointerEvent<Ecore_Event_Mouse_Wheel>(object, at, modifiers);
    event->direction = horizontal;
    event->z = z < 0 ? -1 : 1;
    post(ECORE_EVENT_MOUSE_WHEEL, event);
  }
}

SHIM void shim_testing_pointer_move(Evas_Object* window, int x, int y, unsigned modifiers) {
  postMove(window, {x, y}, modifiers);
}

SHIM void shim_testing_pointer_button(Evas_Object* window, Eina_Bool down, int button, unsigned modifiers) {
  Eina_Position2D at{};
  evas_pointer_canvas_xy_get(evas_object_evas_get(window), &at.x, &at.y);
  postButton(window, at, down, button, 1, modifiers);
}
