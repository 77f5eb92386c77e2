// Opening a window where there may be no display, or no window manager.
#include <algorithm>

#include "../adopt.h"
#include "../log.h"
#include "../overrides/list-layouts.h"
#include "../symbols.h"
#include "../x11.h"
#include "shim.h"

namespace {

Ecore_Evas* hostOf(Evas_Object* window) { return ecore_evas_ecore_evas_get(evas_object_evas_get(window)); }

// A buffer canvas takes the focus before Elementary listens, so no widget would ever count as focused.
void refocus(Evas_Object* window) {
  Ecore_Evas* host = hostOf(window);
  auto* setFocus = node_efl::symbols::findAs<void(Ecore_Evas*, Eo*, Eina_Bool)>("_ecore_evas_focus_device_set");
  if (!setFocus || !ecore_evas_focus_get(host)) return;
  setFocus(host, nullptr, EINA_FALSE);
  setFocus(host, nullptr, EINA_TRUE);
}

// A buffer window does not grow for content that is first laid out during its first frame.
void layOutBeforeFrame(void*, Evas* canvas, Evas_Object*, void*) {
  const auto layOut = [](void* held) -> Eina_Bool {
    auto* shown = static_cast<Evas*>(held);
    if (!efl_invalidated_get(shown)) node_efl::layOut(shown);
    efl_unref(shown);
    return ECORE_CALLBACK_CANCEL;
  };
  ecore_idle_enterer_before_add(layOut, efl_ref(canvas));
}

bool isBuffer(Evas_Object* window) { return eina_streq(ecore_evas_engine_name_get(hostOf(window)), "buffer"); }

// A buffer window that grows in the middle of a frame takes its new size with the next, and asks for none.
void askForFrame(void* window) { evas_damage_rectangle_add(evas_object_evas_get(static_cast<Evas_Object*>(window)), 0, 0, 1, 1); }

// A window grows to fit its content, up to 4 GB of pixels. This stops it at the area that a program may ask for.
Eina_Bool allowResize(void*, Evas_Object* window, int width, int height) {
  constexpr int kSide = 8192;
  constexpr int kPixels = kSide * kSide;
  if (isBuffer(window)) ecore_job_add(askForFrame, window);
  if (static_cast<int64_t>(width) * height <= kPixels) return EINA_TRUE;
  const int shownWidth = std::min(width, std::max(kSide, kPixels / height));
  ecore_evas_resize(hostOf(window), shownWidth, kPixels / shownWidth);
  return EINA_FALSE;
}

void limitWindowArea() {
  static Elm_Win_Trap trap{};
  if (trap.resize) return;
  trap.version = ELM_WIN_TRAP_VERSION;
  trap.resize = allowResize;
  elm_win_trap_set(&trap);
}

// EFL tries each engine in turn and logs pages about it. The caller throws one error instead.
template <class Open>
Evas_Object* openWindow(Open open) {
  limitWindowArea();
  Evas_Object* window = node_efl::log::quietly(open);
  if (!window) return nullptr;
  node_efl::x11::manageIfUnmanaged(window);
  if (!isBuffer(window)) return window;
  refocus(window);
  evas_object_event_callback_add(window, EVAS_CALLBACK_SHOW, layOutBeforeFrame, nullptr);
  return window;
}

}  // namespace

SHIM Evas_Object* shim_win_add(Evas_Object* parent, const char* name, Elm_Win_Type type) {
  return openWindow([&] { return elm_win_add(parent, name, type); });
}

SHIM Evas_Object* shim_win_util_standard_add(const char* name, const char* title) {
  return openWindow([&] { return elm_win_util_standard_add(name, title); });
}

SHIM Evas_Object* shim_win_util_dialog_add(Evas_Object* parent, const char* name, const char* title) {
  return openWindow([&] { return elm_win_util_dialog_add(parent, name, title); });
}

// EFL offers the menu bar to the desktop over D-Bus, and logs seven errors where there is no session.
SHIM Evas_Object* shim_win_main_menu_get(Evas_Object* window) {
  // No header declares these two.
  auto* isLocal = node_efl::symbols::findAs<Eina_Bool()>("elm_config_disable_external_menu_get");
  auto* setLocal = node_efl::symbols::findAs<void(Eina_Bool)>("elm_config_disable_external_menu_set");
  if (getenv("DBUS_SESSION_BUS_ADDRESS") || !isLocal || !setLocal || isLocal()) return elm_win_main_menu_get(window);
  setLocal(EINA_TRUE);
  Evas_Object* menu = elm_win_main_menu_get(window);
  setLocal(EINA_FALSE);
  return menu;
}

// EFL gives these two as arrays behind a pair of out-parameters.
SHIM Eina_List* shim_win_available_profiles_get(const Evas_Object* window) {
  char** profiles = nullptr;
  unsigned count = 0;
  Eina_List* list = nullptr;
  elm_win_available_profiles_get(window, &profiles, &count);
  for (unsigned index = 0; index < count; index++) list = eina_list_append(list, profiles[index]);
  return list;
}

SHIM int shim_win_rotation_mask_get(const Evas_Object* window) {
  int* rotations = nullptr;
  unsigned count = 0;
  int mask = 0;
  elm_win_wm_rotation_available_rotations_get(window, &rotations, &count);
  for (unsigned index = 0; index < count; index++) mask |= 1 << (rotations[index] / 90);
  free(rotations);
  return mask;
}

SHIM Eina_Bool shim_win_socket_listen(Evas_Object* window, const char* name, int number, Eina_Bool systemWide) {
  constexpr char kListening[] = "node-efl.listening";
  if (evas_object_data_get(window, kListening)) return EINA_FALSE;
  // Newer kernels refuse an option that Ecore sets on the socket and does not need.
  const Eina_Bool listening = node_efl::log::quietly([&] { return elm_win_socket_listen(window, name, number, systemWide); });
  if (!listening) return EINA_FALSE;
  evas_object_data_set(window, kListening, window);
  // Only a resize gives the engine the shared buffer. Without one, the next frame is drawn at NULL.
  Ecore_Evas* surface = ecore_evas_ecore_evas_get(evas_object_evas_get(window));
  int width = 0, height = 0;
  ecore_evas_geometry_get(surface, nullptr, nullptr, &width, &height);
  ecore_evas_resize(surface, width + 1, height);
  ecore_evas_resize(surface, width, height);
  return EINA_TRUE;
}

// An overlay with no parent takes itself for its window's focus manager, and focusing it never returns.
SHIM void shim_win_resize_object_del(Evas_Object* window, Evas_Object* object) {
  static auto* const layer = node_efl::symbols::findAs<const Efl_Class*()>("efl_ui_focus_layer_mixin_get");
  elm_win_resize_object_del(window, object);
  if (layer && efl_isa(object, layer())) node_efl::adopt(window, object);
}
