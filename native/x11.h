// What X11 needs beyond EFL's own handling. Its libraries are looked up, not linked: Tizen has Wayland alone.
#pragma once

#include <Evas.h>

namespace node_efl::x11 {

// Call before EFL may connect to a server.
void prepare();

// Call for each new window. On X11 it makes the loss of the server end the app in order. And without a
// window manager, it tells the window that it is on screen and gives it the keyboard, or EFL would never draw it.
void manageIfUnmanaged(Evas_Object* window);

}  // namespace node_efl::x11
