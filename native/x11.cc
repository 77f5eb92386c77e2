#include "x11.h"

#include <Elementary.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <utility>
#include <vector>

#include "js.h"
#include "symbols.h"

namespace node_efl::x11 {
namespace {

using symbols::findAs;
using XWindow = unsigned int;

constexpr int kNormalState = 1;

// The last has the keyboard.
auto& shown = *new std::vector<XWindow>;

Ecore_Evas* ecoreEvasOf(Evas_Object* window) { return ecore_evas_ecore_evas_get(evas_object_evas_get(window)); }

bool hasManager() {
  const XWindow root = findAs<XWindow()>("ecore_x_window_root_first_get")();
  const unsigned atom = findAs<unsigned(const char*)>("ecore_x_atom_get")("_NET_SUPPORTING_WM_CHECK");
  XWindow manager = 0;
  return findAs<int(XWindow, unsigned, XWindow*, unsigned)>("ecore_x_window_prop_window_get")(root, atom, &manager, 1) > 0;
}

void focusLast() {
  if (!shown.empty()) findAs<void(XWindow)>("ecore_x_window_focus")(shown.back());
}

XWindow idIn(void* data) { return static_cast<XWindow>(reinterpret_cast<uintptr_t>(data)); }

void onShow(void* data, Evas*, Evas_Object*, void*) {
  // EFL maps it just after this, but only a mapped window can take the focus.
  findAs<void(XWindow)>("ecore_x_window_show")(idIn(data));
  findAs<void(XWindow, int)>("ecore_x_icccm_state_set")(idIn(data), kNormalState);
  shown.push_back(idIn(data));
  focusLast();
}

void onHide(void* data, Evas*, Evas_Object*, void*) {
  shown.erase(std::remove(shown.begin(), shown.end(), idIn(data)), shown.end());
  focusLast();
}

// process.exit() runs the app's terminate listeners. One that uses the display again comes back here.
[[noreturn]] void endApp(void*) {
  static bool ending = false;
  if (!std::exchange(ending, true)) {
    std::fputs("node-efl: the connection to the X server was lost, so the app is ending.\n", stderr);
    Napi::HandleScope scope(js::env);
    js::callHook(js::Hook::OnDisplayLost, 0, nullptr);
  }
  _exit(1);
}

int onDisplayLost(void* display) {
  if (eina_main_loop_is()) endApp(nullptr);
  // This is the render thread. The main one may be waiting for it, or for the lock that Xlib has just taken.
  findAs<void(void*)>("XUnlockDisplay")(display);
  ecore_main_loop_thread_safe_call_async(endApp, nullptr);
  return 0;
}

// Not through Ecore, whose handler tears X down on whichever thread noticed.
void watchConnection() {
  findAs<void*(int (*)(void*))>("XSetIOErrorHandler")(onDisplayLost);
  // Xlib exits after the handler unless it is given something else to do, which takes version 1.7.
  using ExitHandler = void(void*, void*);
  if (auto* setExit = findAs<void(void*, ExitHandler*, void*)>("XSetIOErrorExitHandler")) {
    setExit(findAs<void*()>("ecore_x_display_get")(), [](void*, void*) {}, nullptr);
  }
}

}  // namespace

void prepare() {
  if (symbols::open("libXext.so.6")) return;
  // Ecore asks every server for DPMS, and Xlib prints a line when one, such as Xvfb, has none.
  using Handler = int(void*, const char*, const char*);
  findAs<Handler*(Handler*)>("XSetExtensionErrorHandler")([](void*, const char*, const char*) { return 0; });
}

void manageIfUnmanaged(Evas_Object* window) {
  const char* engine = ecore_evas_engine_name_get(ecoreEvasOf(window));
  if (!engine || !std::strstr(engine, "x11") || symbols::open("libecore_x.so.1")) return;
  watchConnection();
  if (hasManager()) return;
  // EFL waits for a manager to confirm the size of any other kind of window.
  ecore_evas_override_set(ecoreEvasOf(window), EINA_TRUE);
  auto* id = reinterpret_cast<void*>(static_cast<uintptr_t>(ecore_evas_window_get(ecoreEvasOf(window))));
  evas_object_event_callback_add(window, EVAS_CALLBACK_SHOW, onShow, id);
  evas_object_event_callback_add(window, EVAS_CALLBACK_HIDE, onHide, id);
  evas_object_event_callback_add(window, EVAS_CALLBACK_DEL, onHide, id);
}

}  // namespace node_efl::x11
