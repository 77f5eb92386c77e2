#include "listings.h"

#include <Elementary.h>

#include "../symbols.h"
#include "walk.h"

namespace node_efl {
namespace {

// A list of models, the latest first.
constexpr char kHeld[] = "node-efl.listings";

Eina_List* heldBy(const Eo* selector) { return static_cast<Eina_List*>(efl_key_data_get(selector, kHeld)); }

void keepOnly(Eo* selector, Eo* model) {
  Eina_List* others = eina_list_remove(heldBy(selector), model);
  efl_key_data_set(selector, kHeld, model ? eina_list_append(nullptr, model) : nullptr);
  forEachAndFree<Eo>(others, efl_unref);
}

void hold(void*, const Efl_Event* event) {
  efl_key_data_set(event->object, kHeld, eina_list_prepend(heldBy(event->object), efl_ref(static_cast<Eo*>(event->info))));
}

}  // namespace

void holdListings(Evas_Object* selector) {
  static const auto* opened = symbols::findAs<const Efl_Event_Description>("_ELM_FILESELECTOR_EVENT_DIRECTORY_OPEN");
  if (!opened) return;
  efl_event_callback_add(selector, opened, hold, nullptr);
  const auto dropAll = [](void*, Evas*, Evas_Object* ending, void*) { keepOnly(ending, nullptr); };
  evas_object_event_callback_add(selector, EVAS_CALLBACK_FREE, dropAll, nullptr);
}

void dropOldListings(Evas_Object* selector) { keepOnly(selector, static_cast<Eo*>(eina_list_data_get(heldBy(selector)))); }

}  // namespace node_efl
