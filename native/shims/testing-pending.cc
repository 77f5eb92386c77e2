// Whether EFL has finished what it was asked to do.
#include <cstring>
#include <string>

#include "../symbols.h"
#include "testing.h"

namespace {

using namespace node_efl::testing;
using node_efl::symbols::findAs;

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

const char* groupOf(const Evas_Object* object) {
  const char* group = nullptr;
  if (efl_isa(object, EFL_CANVAS_LAYOUT_CLASS)) edje_object_file_get(object, nullptr, &group);
  return group ? group : "";
}

bool isEndless(const Evas_Object* object) {
  const char* group = groupOf(object);
  for (const char* prefix : {"elm/entry/cursor/", "elm/focus_highlight/", "elm/label/base/slide_", "elm/pointer/"}) {
    if (eina_str_has_prefix(group, prefix)) return true;
  }
  return eina_str_has_prefix(group, "elm/progressbar/");
}

const Evas_Object* findAnimated(const Evas_Object* object, const Eina_List* ignored) {
  if (eina_list_data_find(ignored, object) || !efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return nullptr;
  if (efl_event_callback_count(object, EFL_CANVAS_OBJECT_EVENT_ANIMATOR_TICK) > 0 && !isEndless(object)) return object;
  const Evas_Object* found = nullptr;
  forEachAndFree<Evas_Object>(evas_object_smart_members_get(object), [&](Evas_Object* member) {
    if (!found) found = findAnimated(member, ignored);
  });
  return found;
}

std::string findPending(const Eina_List* hosts, const Eina_List* ignored) {
  const Evas_Object* animated = nullptr;
  forEach<Ecore_Evas>(hosts, [&](Ecore_Evas* host) {
    Evas_Object* object = evas_object_bottom_get(ecore_evas_get(host));
    for (; object && !animated; object = evas_object_above_get(object)) animated = findAnimated(object, ignored);
  });
  if (animated) {
    const char* group = groupOf(animated);
    return std::string("an animation of ") + (*group ? group : evas_object_type_get(animated));
  }
  if (hasAnimator(hosts)) return "an Ecore animator";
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

SHIM const char* shim_testing_pending(const Eina_List* ignored) {
  static auto& pending = *new std::string;
  Eina_List* hosts = ecore_evas_ecore_evas_list_get();
  pending = findPending(hosts, ignored);
  eina_list_free(hosts);
  return pending.empty() ? nullptr : pending.c_str();
}
