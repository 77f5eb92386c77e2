// Whether EFL has finished what it was asked to do.
#include <string>

#include "../symbols.h"
#include "testing.h"

namespace {

using namespace node_efl::testing;
using node_efl::symbols::findAs;

// The theme's decorations that may blink, pulse or slide for ever.
constexpr const char* kEndlessGroups[] = {"elm/entry/cursor/", "elm/focus_highlight/", "elm/label/base/slide_",
                                          "elm/pointer/", "elm/progressbar/"};

// Not 0, which Edje would divide by.
constexpr double kInstantFactor = 1e-6;

struct {
  bool on = false;
  double formerFactor = 1;
  Eina_Bool formerScrollsAtOnce = EINA_FALSE;
} instant;

struct Waiter {
  Ecore_Cb callback;
  void* data;
};

// Brings in every event that the X server owes us.
void syncDisplay() {
  auto* display = findAs<void*()>("ecore_x_display_get");
  if (display && display()) findAs<void()>("ecore_x_sync")();
}

// Ecore does not publish its animators. They form a list, which one of our own leads into.
struct Animator {
  Eina_Inlist link;
  Ecore_Task_Cb func;
  void* data;
  double start, run;
  void *runFunc, *runData, *host;
  Eina_Bool deleted : 1;
  Eina_Bool suspended : 1;
};

bool hasAnimator(const Eina_List* hosts) {
  const Ecore_Task_Cb nothing = [](void*) -> Eina_Bool { return ECORE_CALLBACK_CANCEL; };
  Ecore_Animator* probe = ecore_animator_add(nothing, nullptr);
  const auto* last = reinterpret_cast<Animator*>(probe);
  bool found = false;
  for (Eina_Inlist* link = last->func == nothing ? last->link.prev : nullptr; link; link = link->prev) {
    const auto* animator = reinterpret_cast<Animator*>(link);
    // A window's own animator only passes ticks on to its objects, which are asked one by one.
    found |= !animator->deleted && !animator->suspended && !eina_list_data_find(hosts, animator->data);
  }
  ecore_animator_del(probe);
  return found;
}

bool isEndless(const Evas_Object* object) {
  const char* group = groupOf(object);
  for (const char* prefix : kEndlessGroups) {
    if (eina_str_has_prefix(group, prefix)) return true;
  }
  return false;
}

Evas_Object* findAnimated(Evas_Object* object, const Eina_List* ignored) {
  if (eina_list_data_find(ignored, object) || !efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return nullptr;
  if (efl_event_callback_count(object, EFL_CANVAS_OBJECT_EVENT_ANIMATOR_TICK) > 0 && !isEndless(object)) {
    // The global factor reaches only the programs that ask for it.
    if (instant.on && *groupOf(object)) edje_object_transition_duration_factor_set(object, kInstantFactor);
    return object;
  }
  Evas_Object* found = nullptr;
  forEachMember(object, [&](Evas_Object* member) {
    if (!found) found = findAnimated(member, ignored);
  });
  return found;
}

// Evas gives no bottom object once its lowest layer has been emptied, but any object leads down to it.
Evas_Object* lowestObject(Evas* canvas) {
  Evas_Object* lowest = evas_object_bottom_get(canvas);
  if (lowest) return lowest;
  Eina_Iterator* children = efl_children_iterator_new(canvas);
  for (void* next = nullptr; !lowest && children && eina_iterator_next(children, &next);) {
    auto* child = static_cast<Eo*>(next);
    if (efl_isa(child, EFL_CANVAS_OBJECT_CLASS) && !evas_object_smart_parent_get(child)) lowest = child;
  }
  eina_iterator_free(children);
  for (Evas_Object* at = lowest; at; at = evas_object_below_get(at)) lowest = at;
  return lowest;
}

std::string findPending(const Eina_List* hosts, const Eina_List* ignored, bool animators) {
  const Evas_Object* animated = nullptr;
  forEach<Ecore_Evas>(hosts, [&](Ecore_Evas* host) {
    Evas_Object* object = lowestObject(ecore_evas_get(host));
    for (; object && !animated; object = evas_object_above_get(object)) animated = findAnimated(object, ignored);
  });
  if (animated) {
    const char* group = groupOf(animated);
    return std::string("an animation of ") + (*group ? group : evas_object_type_get(animated));
  }
  if (animators && hasAnimator(hosts)) return "an Ecore animator";
  if (efl_event_callback_count(efl_main_loop_get(), EFL_LOOP_EVENT_IDLE) > 0) return "an Ecore idler";
  if (ecore_thread_active_get() + ecore_thread_pending_total_get() > 0) return "work in one of EFL's threads";
  return "";
}

}  // namespace

// The job makes Ecore read its descriptors, and an idler runs only once no event, job or due timer is left.
SHIM void shim_testing_when_idle(Ecore_Cb callback, void* data) {
  syncDisplay();
  ecore_job_add(
      [](void* waiter) {
        ecore_idler_add(
            [](void* pointer) -> Eina_Bool {
              const Waiter waiter = *static_cast<Waiter*>(pointer);
              delete static_cast<Waiter*>(pointer);
              waiter.callback(waiter.data);
              return ECORE_CALLBACK_CANCEL;
            },
            waiter);
      },
      new Waiter{callback, data});
}

SHIM const char* shim_testing_pending(const Eina_List* ignored, Eina_Bool animators) {
  static auto& pending = *new std::string;
  Eina_List* hosts = ecore_evas_ecore_evas_list_get();
  pending = findPending(hosts, ignored, animators);
  eina_list_free(hosts);
  return pending.empty() ? nullptr : pending.c_str();
}

SHIM void shim_testing_instant_set(Eina_Bool on) {
  if (instant.on == static_cast<bool>(on)) return;
  if (on) instant = {true, elm_config_transition_duration_factor_get(), elm_config_scroll_animation_disabled_get()};
  instant.on = on;
  elm_config_transition_duration_factor_set(on ? kInstantFactor : instant.formerFactor);
  elm_config_scroll_animation_disabled_set(on || instant.formerScrollsAtOnce);
}
