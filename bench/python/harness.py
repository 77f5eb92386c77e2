"""What the Python programs share."""
from efl import elementary as elm, evas

WIDTH, HEIGHT = 360, 640


def open_window():
    win = elm.StandardWindow("bench", "Bench", size=(WIDTH, HEIGHT))
    # With no window manager, no other kind of window is drawn.
    win.override = True
    return win


def fill_window(win, content):
    content.size_hint_weight = evas.EXPAND_BOTH
    win.resize_object_add(content)
    content.show()
    return content
