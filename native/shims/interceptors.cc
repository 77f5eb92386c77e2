// A widget changes what it holds in the middle of its work, where it could not bear what an interceptor may do. So the
// change is held back, which EFL expects of any interceptor, and is asked for again as a notice. Then the callback runs.
#include <unordered_map>

#include "../asking.h"
#include "../handles.h"
#include "../live-object.h"
#include "../notices.h"
#include "../overrides/override.h"
#include "shim.h"

namespace {

// By object, the number of the last change that was held back. Only that one counts: a layout tries out several.
using Waiting = std::unordered_map<const Evas_Object*, unsigned>;

// Showing and hiding share one. Never destroyed: process.exit() may run while EFL is on the stack.
auto& turning = *new Waiting;

unsigned changes = 0;

bool isStillThere(int) { return true; }
bool isStillThere(Evas_Object* other) { return !other || (node_efl::isLiveObject(other) && !node_efl::isEnding(other)); }

template <auto Change, class... Args>
class Interception {
 public:
  using Callback = void (*)(void*, Evas_Object*, Args...);

  template <auto Add>
  static void add(Evas_Object* object, Callback given, const void* data, Waiting* shared = nullptr) {
    callback = given;
    if (!waiting) waiting = shared ? shared : new Waiting;
    node_efl::notices::watch(object);
    Add(object, holdBack, data);
  }

 private:
  // The addon has one function for each callback type, so one variable serves every registration.
  static inline Callback callback = nullptr;
  static inline Waiting* waiting = nullptr;
  static inline const Evas_Object* askedAgain = nullptr;

  static void holdBack(void* data, Evas_Object* object, Args... args) {
    if (object == askedAgain) {
      askedAgain = nullptr;
      return callback(data, object, args...);
    }
    // No notice is delivered once it has ended for JavaScript.
    if (!node_efl::handles::has(object)) return;
    const unsigned number = (*waiting)[object] = ++changes;
    node_efl::notices::post(object, [=] { askAgain(number, object, args...); });
  }

  static void askAgain(unsigned number, Evas_Object* object, Args... args) {
    const auto last = waiting->find(object);
    if (last == waiting->end() || last->second != number) return;
    waiting->erase(last);
    if (node_efl::isEnding(object) || !(isStillThere(args) && ...)) return;
    askedAgain = object;
    Change(object, args...);
    askedAgain = nullptr;
  }
};

template <auto Add, auto Change, class... Args>
void intercept(Evas_Object* object, void (*callback)(void*, Evas_Object*, Args...), const void* data, Waiting* shared = nullptr) {
  Interception<Change, Args...>::template add<Add>(object, callback, data, shared);
}

// A widget must leave its focus manager before it is freed, and leaves as it is hidden.
void hideAnyway(void*, const Efl_Event* event) {
  evas_object_intercept_hide_callback_del(event->object, [](void*, Evas_Object*) {});
  evas_object_hide(event->object);
}

}  // namespace

// Evas ignores the showing of an object that is visible. It has to undo a hiding that is held back, and the reverse.
OVERRIDE void efl_gfx_entity_visible_set(Eo* object, Eina_Bool visible) {
  static auto* const original = ORIGINAL(efl_gfx_entity_visible_set);
  if (!turning.empty()) turning.erase(object);
  const node_efl::Asking changing(object, node_efl::Asking::ShownOrHidden);
  original(object, visible);
}

SHIM void shim_intercept_show_add(Evas_Object* object, Evas_Object_Intercept_Show_Cb callback, const void* data) {
  intercept<evas_object_intercept_show_callback_add, evas_object_show>(object, callback, data, &turning);
}

SHIM void shim_intercept_hide_add(Evas_Object* object, Evas_Object_Intercept_Hide_Cb callback, const void* data) {
  constexpr char kHides[] = "node-efl.hides";
  if (!efl_key_data_get(object, kHides)) efl_event_callback_add(object, EFL_EVENT_INVALIDATE, hideAnyway, nullptr);
  efl_key_data_set(object, kHides, object);
  intercept<evas_object_intercept_hide_callback_add, evas_object_hide>(object, callback, data, &turning);
}

#define INTERCEPTOR(kind, Callback)                                                                \
  SHIM void shim_intercept_##kind##_add(Evas_Object* object, Callback callback, const void* data) { \
    intercept<evas_object_intercept_##kind##_callback_add, evas_object_##kind>(object, callback, data); \
  }

INTERCEPTOR(raise, Evas_Object_Intercept_Raise_Cb)
INTERCEPTOR(lower, Evas_Object_Intercept_Lower_Cb)
INTERCEPTOR(move, Evas_Object_Intercept_Move_Cb)
INTERCEPTOR(resize, Evas_Object_Intercept_Resize_Cb)
INTERCEPTOR(stack_above, Evas_Object_Intercept_Stack_Above_Cb)
INTERCEPTOR(stack_below, Evas_Object_Intercept_Stack_Below_Cb)
INTERCEPTOR(layer_set, Evas_Object_Intercept_Layer_Set_Cb)
INTERCEPTOR(color_set, Evas_Object_Intercept_Color_Set_Cb)
