// Ecore's input events, whose type numbers are given out at start-up.
#include <Ecore_Input.h>

#include "shim.h"

namespace {

using InputCallback = Eina_Bool (*)(void* data, void* key, void* button, void* move, void* wheel);

InputCallback inputCallback = nullptr;

Eina_Bool onInput(void* data, int type, void* event) {
  const auto eventIf = [&](bool matches) { return matches ? event : nullptr; };
  return inputCallback(data, eventIf(type == ECORE_EVENT_KEY_DOWN || type == ECORE_EVENT_KEY_UP),
                       eventIf(type == ECORE_EVENT_MOUSE_BUTTON_DOWN || type == ECORE_EVENT_MOUSE_BUTTON_UP),
                       eventIf(type == ECORE_EVENT_MOUSE_MOVE), eventIf(type == ECORE_EVENT_MOUSE_WHEEL));
}

}  // namespace

// `kind` is an Ecore_Input_Event_Type of the description.
SHIM Ecore_Event_Handler* shim_event_handler_add(int kind, InputCallback callback, void* data) {
  // Never undone: the numbers must exist before the first window, and outlast the last.
  [[maybe_unused]] static const int started = ecore_event_init();
  const int types[] = {ECORE_EVENT_KEY_DOWN,        ECORE_EVENT_KEY_UP,     ECORE_EVENT_MOUSE_BUTTON_DOWN,
                       ECORE_EVENT_MOUSE_BUTTON_UP, ECORE_EVENT_MOUSE_MOVE, ECORE_EVENT_MOUSE_WHEEL};
  inputCallback = callback;
  return ecore_event_handler_add(types[kind - 1], onInput, data);
}
