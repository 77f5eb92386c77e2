// A widget changes what it holds in the middle of its work, where it could not bear what an interceptor may do. So the
// change is held back, which EFL expects of any interceptor, and is asked for again as a notice. Then the callback runs.
#include <unordered_set>
#include <utility>

#include "../live-object.h"
#include "../notices.h"
#include "../overrides/override.h"
#include "shim.h"

namespace {

// Of objects that are yet to be shown or hidden. Never destroyed: process.exit() may run while EFL is on the stack.
auto& turning = *new std::unordered_set<const Evas_Object*>;

bool isStillThere(int) { return true; }
bool isStillThere(Evas_Object* other) { return !other || (node_efl::isLiveObject(other) && !node_efl::isEnding(other)); }

template <auto Change, class... Args>
struct Interception {
  using Callback = void (*)(void*, Evas_Object*, Args...);

  // The addon has one function for each callback type, so one variable serves every registration.
  static inline Callback callback = nullptr;
  static inline const Evas_Object* askedAgain = nullptr;

  static void askAgain(Evas_Object* object, Args... args) {
    if (node_efl::isEnding(object) || !(isStillThere(args) && ...)) return;
    askedAgain = object;
    Change(object, args...);
    askedAgain = nullptr;
  }

  static bool passOn(void* data, Evas_Object* object, Args... args) {
    if (object != askedAgain) return false;
    askedAgain = nullptr;
    callback(data, object, args...);
    return true;
  }

  static void holdBack(void* data, Evas_Object* object, Args... args) {
    if (!passOn(data, object, args...)) node_efl::notices::post(object, [=] { askAgain(object, args...); });
  }

  static void holdBackTurn(void* data, Evas_Object* object) {
    if (passOn(data, object)) return;
    turning.insert(object);
    node_efl::notices::post(object, [=] {
      if (turning.erase(object)) (evas_object_visible_get(object) ? Interception<evas_object_hide>::askAgain : Interception<evas_object_show>::askAgain)(object);
    });
  }

  static void expect(Evas_Object* object, Callback given) {
    callback = given;
    node_efl::notices::watch(object);
  }
};

template <auto Add, auto Change, class... Args>
void intercept(Evas_Object* object, void (*callback)(void*, Evas_Object*, Args...), const void* data) {
  Interception<Change, Args...>::expect(object, callback);
  Add(object, Interception<Change, Args...>::holdBack, data);
}

template <auto Add, auto Change>
void interceptTurn(Evas_Object* object, Evas_Object_Intercept_Show_Cb callback, const void* data) {
  Interception<Change>::expect(object, callback);
  Add(object, Interception<Change>::holdBackTurn, data);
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
  original(object, visible);
}

SHIM void shim_intercept_show_add(Evas_Object* object, Evas_Object_Intercept_Show_Cb callback, const void* data) {
  interceptTurn<evas_object_intercept_show_callback_add, evas_object_show>(object, callback, data);
}

SHIM void shim_intercept_hide_add(Evas_Object* object, Evas_Object_Intercept_Hide_Cb callback, const void* data) {
  constexpr char kHides[] = "node-efl.hides";
  if (!efl_key_data_get(object, kHides)) efl_event_callback_add(object, EFL_EVENT_INVALIDATE, hideAnyway, nullptr);
  efl_key_data_set(object, kHides, object);
  interceptTurn<evas_object_intercept_hide_callback_add, evas_object_hide>(object, callback, data);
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
