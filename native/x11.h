// What X11 needs beyond EFL's own handling. Its libraries are looked up, not linked: Tizen has Wayland alone.
#pragma once

#include <Evas.h>

namespace node_efl::x11 {

// Call before EFL may connect to a server.
void prepare();

// Without a window manager, nobody tells a window that it is on screen or gives it the keyboard, and
// EFL never draws it. This does both. It does nothing under a manager, or on another engine.
void manageIfUnmanaged(Evas_Object* window);

}  // namespace node_efl::x11
