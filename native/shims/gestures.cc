#include "shim.h"

// EFL frees this gesture's state with the layer, and leaves its timer running. Hidden from EFL, the state
// stays for good, and the timer calls a callback that has ended.
SHIM void shim_tap_hold_cb_add(Evas_Object* layer, Elm_Gesture_State state, Elm_Gesture_Event_Cb callback, void* data) {
  static const Evas_Object_Event_Cb hideState = [](void*, Evas*, Evas_Object* going, void*) {
    evas_object_data_del(going, "Tap-Longpress");
  };
  evas_object_event_callback_del(layer, EVAS_CALLBACK_DEL, hideState);
  evas_object_event_callback_priority_add(layer, EVAS_CALLBACK_DEL, EVAS_CALLBACK_PRIORITY_BEFORE, hideState, nullptr);
  elm_gesture_layer_tap_longpress_cb_add(layer, state, callback, data);
}
