// While a row of a genlist or gengrid is dragged, each row that makes way has an animator, which goes on when that row is
// deleted. So the row's slide is brought to its end first.
#include <Efl_Core.h>
#include <Elementary.h>

#include <unordered_map>

#include "../symbols.h"
#include "override.h"

namespace {

// The start of a row's private state.
struct Row {
  struct Base {
    Eina_Magic magic;
    Evas_Object* widget;
    Eo* item;
  }* base;
};

struct Slide {
  Ecore_Task_Cb step;
  void* row;
};

constexpr double kSlideSeconds = 1;
constexpr int kMaxSteps = 100;

auto& slides = *new std::unordered_map<void*, Slide>;

Eina_Bool advance(void* item) {
  const auto found = slides.find(item);
  if (found != slides.end() && found->second.step(found->second.row)) return ECORE_CALLBACK_RENEW;
  slides.erase(item);
  return ECORE_CALLBACK_CANCEL;
}

// Only its last step makes the widget forget the animator, and the steps grow with the time.
void endSlide(void*, const Efl_Event* event) {
  static auto* const setTime = node_efl::symbols::findAs<void(Eo*, double)>("efl_loop_time_set");
  const double now = ecore_loop_time_get();
  if (setTime) setTime(efl_main_loop_get(), now + kSlideSeconds);
  for (int steps = 0; steps < kMaxSteps && advance(event->object); steps++) continue;
  if (setTime) setTime(efl_main_loop_get(), now);
  slides.erase(event->object);
}

// Null unless `state` is a row's. Only a genlist names its canvas as the owner, but a transit may name a gengrid.
Eo* itemOf(Eo* owner, const void* state) {
  const char* kind = efl_class_name_get(owner);
  if (eina_streq(kind, "Evas.Canvas")) return static_cast<const Row*>(state)->base->item;
  if (!eina_streq(kind, "Elm.Gengrid")) return nullptr;
  Eo* found = nullptr;
  for (Eina_List* items = elm_gengrid_realized_items_get(owner); items; items = eina_list_remove_list(items, items)) {
    auto* item = static_cast<Eo*>(items->data);
    if (efl_data_scope_get(item, efl_class_get(item)) == state) found = item;
  }
  return found;
}

}  // namespace

OVERRIDE Ecore_Animator* ecore_evas_animator_add(void* owner, Ecore_Task_Cb step, const void* state) {
  static auto* const original = ORIGINAL(ecore_evas_animator_add);
  Eo* item = isEfl126() ? itemOf(static_cast<Eo*>(owner), state) : nullptr;
  if (!item) return original(owner, step, state);
  slides[item] = {step, const_cast<void*>(state)};
  efl_event_callback_del(item, EFL_EVENT_INVALIDATE, endSlide, nullptr);
  efl_event_callback_add(item, EFL_EVENT_INVALIDATE, endSlide, nullptr);
  return original(owner, advance, item);
}
