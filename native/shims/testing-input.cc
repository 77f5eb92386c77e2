// Input, posted as the Ecore events that a display's driver would post.
#include <Ecore_Input.h>
#include <Ecore_Input_Evas.h>

#include <cstdlib>
#include <initializer_list>

#include "testing.h"

namespace {

using namespace node_efl::testing;

// Ecore routes input by window id, and every buffer window's is 0. Such a window gets another.
Ecore_Window routeTo(Evas_Object* window) {
  Ecore_Evas* host = ecoreEvasOf(window);
  if (const Ecore_Window id = ecore_evas_window_get(host)) return id;
  const auto id = reinterpret_cast<Ecore_Window>(window);
  if (ecore_event_window_match(id)) return id;
  ecore_event_window_register(id, host, ecore_evas_get(host), nullptr, nullptr, nullptr, nullptr);
  efl_event_callback_add(
      window, EFL_EVENT_DEL,
      [](void*, const Efl_Event* event) { ecore_event_window_unregister(reinterpret_cast<Ecore_Window>(event->object)); },
      nullptr);
  return id;
}

template <class Event>
Event* newEvent(Evas_Object* window, unsigned modifiers) {
  auto* event = static_cast<Event*>(std::calloc(1, sizeof(Event)));
  event->window = ecore_evas_window_get(ecoreEvasOf(window));
  event->event_window = routeTo(window);
  event->timestamp = static_cast<unsigned>(static_cast<uint64_t>(ecore_time_get() * 1000));
  event->modifiers = modifiers;
  return event;
}

void freeKeyEvent(void*, void* data) {
  auto* event = static_cast<Ecore_Event_Key*>(data);
  for (const char* text : {event->keyname, event->key, event->string}) eina_stringshare_del(text);
  std::free(event);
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
