// Opening a window where there may be no display, or no window manager.
#include "../log.h"
#include "../x11.h"
#include "shim.h"

namespace {

// EFL tries each engine in turn and logs pages about it. The caller throws one error instead.
template <class Open>
Evas_Object* openWindow(Open open) {
  node_efl::log::mute(true);
  Evas_Object* window = open();
  node_efl::log::mute(false);
  if (window) node_efl::x11::manageIfUnmanaged(window);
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
