// `cases NAME SIZE` runs one case and prints its figures. c/cases.c and python/cases.py do the same work.
import assert from 'node:assert';
import {
  Animator,
  Box,
  Button,
  Check,
  type Edje,
  Frame,
  Genlist,
  Label,
  Naviframe,
  Rectangle,
  type Widget,
  Window,
} from 'node-efl';
import {
  ecore_animator_frametime_set,
  edje_object_animation_set,
  evas_event_feed_key_down,
  evas_event_feed_key_up,
  evas_object_smart_callback_call,
  evas_object_smart_parent_get,
} from 'node-efl/c';
import type { Figures } from '../figures';
import { begin, memory, timeCalls, watchLoop } from './harness';

const [WIDTH, HEIGHT] = [360, 640];
const SCROLL_STEPS = 100;
/** A larger scene gets fewer frames, since EFL draws it so slowly. */
const MOVES = 200_000;
const PRESSES = 50;

const size = Number(process.argv[3]);
const win = new Window({ title: 'Bench', size: [WIDTH, HEIGHT] });
const { canvas } = win;

const nextFrame = () => new Promise((resolve) => canvas.once('render,post', resolve));
const square = () => new Rectangle(win, { size: [8, 8] });

/** V8 is faster on code that has seen one class than it is in a real app, whose code sees many. */
function useManyClasses(): void {
  const widgets: Widget[] = [Box, Button, Check, Frame, Label].map((Class) => new Class(win));
  for (let round = 0; round < 200; round++) {
    for (const widget of widgets) {
      widget.move(round, Number(widget.visible));
      widget.once('del', () => {});
      if (!(widget instanceof Box)) widget.text = 'Text';
      evas_object_smart_callback_call(widget, 'unheard');
    }
  }
  for (const widget of widgets) widget.delete();
}

function visible(): Figures {
  useManyClasses();
  const object = square();
  return timeCalls(size, () => {
    let seen = 0;
    for (let i = 0; i < size; i++) if (object.visible) seen++;
    assert.equal(seen, size);
  });
}

function move(): Figures {
  useManyClasses();
  const object = square();
  return timeCalls(size, () => {
    for (let i = 0; i < size; i++) object.move(i & 255, 10);
  });
}

function text(): Figures {
  useManyClasses();
  const label = new Label(win);
  return timeCalls(size, () => {
    for (let i = 0; i < size; i++) label.text = i & 1 ? 'Good evening' : 'Good morning';
  });
}

function signal(): Figures {
  useManyClasses();
  let clicks = 0;
  const button = new Button(win).on('clicked', () => clicks++);
  return timeCalls(size, () => {
    clicks = 0;
    for (let i = 0; i < size; i++) evas_object_smart_callback_call(button, 'clicked');
    assert.equal(clicks, size);
  });
}

async function buildAndDelete(count: number): Promise<void> {
  const box = new Box(win);
  for (let i = 0; i < count; i++)
    box.packEnd(new Button(box, { text: `Button ${i}` }).on('clicked', () => {}));
  box.delete();
  // Evas frees objects as it draws.
  canvas.damage(0, 0, 1, 1);
  await nextFrame();
}

async function widgets(): Promise<Figures> {
  await buildAndDelete(1);
  const finish = begin();
  await buildAndDelete(size);
  return finish();
}

function pushPage(nav: Naviframe, number: number): Promise<unknown> {
  const title = `Page ${number}`;
  const label = new Label(nav, { text: title });
  const arrived = nav.push(label, { title });
  // A slide would last 0.2 s in any language.
  edje_object_animation_set(evas_object_smart_parent_get(label) as Edje, false);
  return arrived;
}

async function pages(): Promise<Figures> {
  const nav = (win.content = new Naviframe(win));
  await pushPage(nav, 0);
  await nextFrame();
  const finish = begin();
  for (let i = 1; i <= size; i++) await pushPage(nav, i);
  for (let i = 1; i <= size; i++) assert(await nav.pop());
  return finish();
}

async function genlist(): Promise<Figures> {
  let lastRowDrawn = false;
  const itemText = (row: number): string => {
    lastRowDrawn ||= row === size - 1;
    return `Row ${row}`;
  };
  const list = (win.content = new Genlist<number>(win, { itemText }));
  await nextFrame();
  const finish = begin();
  const longestHold = watchLoop();
  await list.appendAll(Array<void>(size).keys());
  list.at(-1)?.show('in');
  while (!lastRowDrawn) await nextFrame();
  const hold = longestHold();
  for (let step = 0; step < SCROLL_STEPS; step++) {
    list.showRegion(0, step * (size / 10), WIDTH, HEIGHT);
    canvas.damage(0, 0, 1, 1);
    await nextFrame();
  }
  return { ...finish(), hold };
}

async function animate(): Promise<Figures> {
  const memoryBefore = memory('VmRSS');
  const squares = Array.from({ length: size }, square);
  await nextFrame();
  let [steps, frames] = [0, 0];
  new Animator(() => {
    // Several ticks may come in one frame, more for a slower program. Every language is to do the same work.
    if (steps > frames) return;
    steps++;
    for (let i = 0; i < size; i++) squares[i]?.move((i * 7 + steps) % WIDTH, (i * 13 + steps) % HEIGHT);
  });
  const finish = begin(memoryBefore);
  await new Promise<void>((resolve) =>
    canvas.on('render,post', () => ++frames === MOVES / size && resolve()),
  );
  const figures = finish();
  return { ...figures, rate: (frames * 1e3) / (figures.time ?? NaN) };
}

function keys(): Figures {
  const memoryBefore = memory('VmRSS');
  let heard = 0;
  for (let i = 0; i < size; i++) square().on('back', () => heard++);
  const { call = NaN } = timeCalls(PRESSES, () => {
    heard = 0;
    for (let i = 0; i < PRESSES; i++) {
      evas_event_feed_key_down(canvas, 'XF86Back', 'XF86Back', null, null, 0);
      evas_event_feed_key_up(canvas, 'XF86Back', 'XF86Back', null, null, 0);
    }
    assert.equal(heard, PRESSES);
  });
  return { time: call / 1e6, growth: memory('VmHWM') - memoryBefore };
}

const cases = { visible, move, text, signal, widgets, frozen: widgets, pages, genlist, animate, keys };

// At 60 frames a second, every language would mostly wait.
ecore_animator_frametime_set(0.001);
win.show();
await nextFrame();
console.log(JSON.stringify(await cases[process.argv[2] as keyof typeof cases]()));
process.exit();
