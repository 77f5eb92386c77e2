"""A small app, which prints a line at its first frame and then idles."""
from efl import elementary as elm, evas

from harness import fill_window, open_window

drawn = False


def on_frame(canvas):
    global drawn
    if not drawn:
        print("{}", flush=True)
    drawn = True


win = open_window()
nav = fill_window(win, elm.Naviframe(win))
box = elm.Box(nav)
label = elm.Label(box, text="Hello")
button = elm.Button(box, text="Press")
button.callback_clicked_add(lambda _: label.text_set("Clicked"))
for child in label, button:
    box.pack_end(child)
    child.show()
nav.item_push("Home", None, None, box, None)
win.evas.event_callback_add(evas.EVAS_CALLBACK_RENDER_POST, on_frame)
win.show()
elm.run()
