// With an argument, tells clients that the window manager routes keys, as Tizen's does. With none, takes that back.
#include <X11/Xatom.h>
#include <X11/Xlib.h>

int main(int argc, char **argv) {
  Display *display = XOpenDisplay(NULL);
  const Atom supported = XInternAtom(display, "_E_WINDOW_KEYROUTER_SUPPORTED", False);
  const long value = argc > 1;
  XChangeProperty(display, DefaultRootWindow(display), supported, XA_CARDINAL, 32, PropModeReplace, (void *)&value, 1);
  return XCloseDisplay(display);
}
