"""`cases.py NAME SIZE` runs one case and prints its figures, as c/cases.c and node/cases.ts do."""
import json
import os
import statistics
import sys
import time

from efl import ecore, edje, elementary as elm, evas  # Importing edje gives Edje objects their class.

from harness import HEIGHT, WIDTH, fill_window, open_window

BATCHES, SCROLL_STEPS, MOVES = 9, 100, 200_000

size = int(sys.argv[2])
win = open_window()
canvas = win.evas
frames_left = 0


def on_frame(_):
    global frames_left
    frames_left -= 1
    if frames_left == 0:
        ecore.main_loop_quit()


def next_frame(count=1):
    global frames_left
    frames_left = count
    ecore.main_loop_begin()


def begin():
    start_cpu, start = time.process_time(), time.perf_counter()

    def finish():
        seconds = time.perf_counter() - start
        return {"time": seconds * 1e3, "cpu": (time.process_time() - start_cpu) * 1e3, "rate": MOVES // size / seconds}

    return finish


def time_calls(batch):
    times = []
    for _ in range(BATCHES):
        start = time.perf_counter_ns()
        batch()
        times.append((time.perf_counter_ns() - start) / size)
    return {"call": statistics.median(times)}


def shown(obj):
    obj.show()
    return obj


def square():
    return shown(evas.Rectangle(canvas, size=(8, 8)))


def visible():
    def batch(obj=square()):
        for _ in range(size):
            obj.visible

    return time_calls(batch)


def move():
    def batch(obj=square()):
        for i in range(size):
            obj.move(i & 255, 10)

    return time_calls(batch)


def text():
    def batch(label=shown(elm.Label(win))):
        for i in range(size):
            label.text = "Good evening" if i & 1 else "Good morning"

    return time_calls(batch)


def signal():
    clicks = 0

    def count_click(_):
        nonlocal clicks
        clicks += 1

    def batch():
        for _ in range(size):
            button.callback_call("clicked")

    button = shown(elm.Button(win))
    button.callback_clicked_add(count_click)
    figures = time_calls(batch)
    assert clicks == size * BATCHES
    return figures


def build_and_delete(count, freezes):
    box = shown(elm.Box(win))
    for i in range(count):
        button = shown(elm.Button(box, text=f"Button {i}"))
        button.callback_clicked_add(lambda _: None)
        box.pack_end(button)
    if freezes:
        canvas.freeze()
    box.delete()
    if freezes:
        canvas.thaw()
    canvas.damage_rectangle_add(0, 0, 1, 1)
    next_frame()


def widgets(freezes=False):
    build_and_delete(1, freezes)
    finish = begin()
    build_and_delete(size, freezes)
    return finish()


def frozen():
    return widgets(freezes=True)


def push_page(nav, number):
    title = f"Page {number}"
    label = shown(elm.Label(nav, text=title))
    nav.item_push(title, None, None, label, None)
    label.smart_parent.animation = False


def pages():
    nav = fill_window(win, elm.Naviframe(win))
    nav.callback_transition_finished_add(lambda *_: ecore.main_loop_quit())
    push_page(nav, 0)
    next_frame()
    finish = begin()
    for i in range(size):
        push_page(nav, i + 1)
        ecore.main_loop_begin()
    for _ in range(size):
        nav.item_pop()
        ecore.main_loop_begin()
    return finish()


class ScrollableGenlist(elm.Scrollable, elm.Genlist):
    def __init__(self, parent, **props):
        elm.Genlist.__init__(self, parent, **props)


def genlist():
    last_row_drawn = False

    def row_text(_list, _part, row):
        nonlocal last_row_drawn
        last_row_drawn |= row == size - 1
        return f"Row {row}"

    rows = fill_window(win, ScrollableGenlist(win, homogeneous=True, mode=elm.ELM_LIST_COMPRESS))
    style = elm.GenlistItemClass(item_style="default", text_get_func=row_text)
    next_frame()
    finish = begin()
    for i in range(size):
        rows.item_append(style, i)
    rows.last_item.show(elm.ELM_GENLIST_ITEM_SCROLLTO_IN)
    while not last_row_drawn:
        next_frame()
    for step in range(SCROLL_STEPS):
        rows.region_show(0, step * (size // 10), WIDTH, HEIGHT)
        canvas.damage_rectangle_add(0, 0, 1, 1)
        next_frame()
    return finish()


def animate():
    squares = [square() for _ in range(size)]
    steps = frames = 0

    def count_frame(*_):
        nonlocal frames
        frames += 1

    def move_all():
        nonlocal steps
        if steps > frames:
            return True
        steps += 1
        for i, obj in enumerate(squares):
            obj.move((i * 7 + steps) % WIDTH, (i * 13 + steps) % HEIGHT)
        return True

    next_frame()
    canvas.event_callback_add(evas.EVAS_CALLBACK_RENDER_POST, count_frame)
    ecore.Animator(move_all)
    finish = begin()
    next_frame(MOVES // size)
    return finish()


cases = {case.__name__: case for case in (visible, move, text, signal, widgets, frozen, pages, genlist, animate)}

ecore.animator_frametime_set(0.001)
canvas.event_callback_add(evas.EVAS_CALLBACK_RENDER_POST, on_frame)
win.show()
next_frame()
print(json.dumps(cases[sys.argv[1]]()), flush=True)
os._exit(0)
