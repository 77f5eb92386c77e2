#include <algorithm>
#include <list>

#include "shim.h"

// Unlike elm_object_disabled_set, it acts on a widget that is disabled already.
extern "C" void efl_ui_widget_disabled_set(Eo* widget, Eina_Bool disabled);

namespace {

constexpr char kTargets[] = "node-efl.targets";
// Weak references, which need addresses that stay.
using Targets = std::list<Evas_Object*>;

// A layer hooks its target anew each time it is attached or enabled, and unhooks it once each time it is disabled. One
// that is deleted while disabled unhooks nothing. The hooks that are left would outlive it.
void unhookTargets(void* data, Evas*, Evas_Object* layer, void*) {
  auto* targets = static_cast<Targets*>(data);
  for (Evas_Object*& target : *targets) {
    if (!target) continue;
    elm_gesture_layer_attach(layer, target);
    for (unsigned before = 0; before != efl_event_callback_count(target, EFL_EVENT_KEY_DOWN);) {
      before = efl_event_callback_count(target, EFL_EVENT_KEY_DOWN);
      efl_ui_widget_disabled_set(layer, EINA_TRUE);
    }
    efl_wref_del(target, &target);
  }
  // Leaving its parent enables it once more. Hooks on itself go with it.
  elm_gesture_layer_attach(layer, layer);
  efl_key_data_set(layer, kTargets, nullptr);
  delete targets;
}

}  // namespace

SHIM Eina_Bool shim_gesture_layer_attach(Evas_Object* layer, Evas_Object* target) {
  auto* targets = static_cast<Targets*>(efl_key_data_get(layer, kTargets));
  if (!targets) {
    efl_key_data_set(layer, kTargets, targets = new Targets);
    evas_object_event_callback_add(layer, EVAS_CALLBACK_DEL, unhookTargets, targets);
  }
  targets->remove(nullptr);
  if (std::find(targets->begin(), targets->end(), target) == targets->end()) efl_wref_add(target, &targets->emplace_back(nullptr));
  return elm_gesture_layer_attach(layer, target);
}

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
