// A gesture layer hooks its target anew each time it is attached or enabled, and unhooks it once each time it is disabled.
// One that is deleted while disabled unhooks nothing. The hooks that are left would outlive it.
#include <Elementary.h>

#include <algorithm>
#include <list>

#include "override.h"

// Unlike elm_object_disabled_set, it acts on a widget that is disabled already.
extern "C" void efl_ui_widget_disabled_set(Eo* widget, Eina_Bool disabled);

namespace {

constexpr char kTargets[] = "node-efl.targets";
// Weak references, which need addresses that stay.
using Targets = std::list<Evas_Object*>;

Eina_Bool attach(Evas_Object* layer, Evas_Object* target) {
  static auto* const original = ORIGINAL(elm_gesture_layer_attach);
  return original(layer, target);
}

void unhookTargets(void* data, Evas*, Evas_Object* layer, void*) {
  auto* targets = static_cast<Targets*>(data);
  for (Evas_Object*& target : *targets) {
    if (!target) continue;
    attach(layer, target);
    for (unsigned before = 0; before != efl_event_callback_count(target, EFL_EVENT_KEY_DOWN);) {
      before = efl_event_callback_count(target, EFL_EVENT_KEY_DOWN);
      efl_ui_widget_disabled_set(layer, EINA_TRUE);
    }
    efl_wref_del(target, &target);
  }
  // Leaving its parent enables it once more. Hooks on itself go with it.
  attach(layer, layer);
  efl_key_data_set(layer, kTargets, nullptr);
  delete targets;
}

}  // namespace

OVERRIDE Eina_Bool elm_gesture_layer_attach(Evas_Object* layer, Evas_Object* target) {
  if (!layer || !target) return attach(layer, target);
  auto* targets = static_cast<Targets*>(efl_key_data_get(layer, kTargets));
  if (!targets) {
    efl_key_data_set(layer, kTargets, targets = new Targets);
    evas_object_event_callback_add(layer, EVAS_CALLBACK_DEL, unhookTargets, targets);
  }
  targets->remove(nullptr);
  if (std::find(targets->begin(), targets->end(), target) == targets->end()) efl_wref_add(target, &targets->emplace_back(nullptr));
  return attach(layer, target);
}

// A layer keeps a key that some object has taken, without its strings, and sends it again when it finds no gesture.
OVERRIDE void evas_event_refeed_event(Evas* canvas, void* event, Evas_Callback_Type type) {
  static auto* const original = ORIGINAL(evas_event_refeed_event);
  if (type != EVAS_CALLBACK_KEY_DOWN && type != EVAS_CALLBACK_KEY_UP) original(canvas, event, type);
}
