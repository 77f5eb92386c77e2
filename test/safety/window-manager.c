// Does to an X window what a window manager would: `window-manager ID close|iconic|normal|withdrawn|states [ATOM...]`.
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
  Display *display = XOpenDisplay(NULL);
  if (argc < 3 || !display) return 1;
  const Window window = strtoul(argv[1], NULL, 10);
  const char *verb = argv[2];
  if (strcmp(verb, "close") == 0) {
    XEvent event = {.xclient = {.type = ClientMessage, .window = window, .format = 32}};
    event.xclient.message_type = XInternAtom(display, "WM_PROTOCOLS", False);
    event.xclient.data.l[0] = XInternAtom(display, "WM_DELETE_WINDOW", False);
    XSendEvent(display, window, False, NoEventMask, &event);
  } else if (strcmp(verb, "states") == 0) {
    Atom states[argc];
    XInternAtoms(display, argv + 3, argc - 3, False, states);
    XChangeProperty(display, window, XInternAtom(display, "_NET_WM_STATE", False), XA_ATOM, 32, PropModeReplace,
                    (unsigned char *)states, argc - 3);
  } else {
    XWMHints hints = {.flags = StateHint};
    hints.initial_state = strcmp(verb, "iconic") == 0 ? IconicState : strcmp(verb, "normal") == 0 ? NormalState : WithdrawnState;
    const long state[] = {hints.initial_state, None};
    const Atom name = XInternAtom(display, "WM_STATE", False);
    XSetWMHints(display, window, &hints);
    XChangeProperty(display, window, name, name, 32, PropModeReplace, (unsigned char *)state, 2);
  }
  XCloseDisplay(display);
  return 0;
}
