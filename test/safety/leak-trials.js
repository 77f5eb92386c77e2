// Run by leaks.test.js, with `gc` exposed. Prints what the trial that it is given measured.
// `cycles` may be followed by a class. A widget takes minutes.
import { setImmediate } from 'node:timers/promises';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts, settle } from 'node-efl/testing';
import { signalNames } from '../support/signal-names.js';
import { circledBy, WIDGET_NAMES } from './widget-classes.js';

const { Box, Button, Genlist, List, Slider, Window } = efl;
const win = new Window({ size: [200, 200], visible: true });

function held() {
  const { handles, wrappers, callbacks } = resourceCounts();
  return { handles, wrappers, callbacks };
}

/** Evas frees a deleted object when it next draws, and a WeakRef holds on for the rest of its turn. */
async function collect() {
  for (let round = 0; round < 2; round++) {
    await setImmediate();
    c.elm_win_render(win);
    globalThis.gc();
  }
}

async function collection() {
  const calls = new Set();
  const watched = new Map();
  const watch = (name, value) => (watched.set(name, new WeakRef(value)), value);
  const callback = (name) => watch(name, () => (calls.add(name), 'Text'));
  const names = (isAlive) =>
    [...watched.keys()].filter((name) => Boolean(watched.get(name).deref()) === isAlive);
  const stillListening = new AbortController();

  // In functions of their own, so that no variable holds a wrapper.
  (() => {
    const box = (win.content = watch('the box', new Box(win)));
    const [button, slider, list, rows] = [Button, Slider, List, Genlist].map((Type) =>
      watch(Type.name, new Type(box)),
    );
    for (const child of [button, slider, list, rows])
      box.packEnd(child.set({ weight: [1, 1], align: [-1, -1] }));
    button.on('clicked', callback('signal'), { signal: stillListening.signal });
    button.on('hide', callback('event')).on('del', callback('del'));
    c.evas_object_smart_callback_add(button, 'pressed', callback('c'));
    c.elm_layout_signal_callback_add(button, 'ping', '*', callback('edje'));
    c.elm_slider_units_format_function_set(slider, callback('format'));
    watch('an item', list.append('A', { onSelect: callback('item') }));
    rows.append(watch("a row's data", {}), { onSelect: callback('row') });
  })();
  await settle();
  await collect();
  const whileAlive = names(false);

  (() => {
    const [button, slider, list, rows] = win.content.children;
    calls.clear();
    c.evas_object_smart_callback_call(button, 'clicked');
    button.hide();
    c.evas_object_smart_callback_call(button, 'pressed');
    c.elm_layout_signal_emit(button, 'ping', 'test');
    c.edje_message_signal_process();
    slider.value = 0.5;
    for (const item of [list.items[0], rows.at(0)]) item.selected = true;
  })();
  await settle();
  win.content = null;
  await collect();
  stillListening.abort();
  return { calls: [...calls], whileAlive, afterwards: names(true) };
}

async function cycles(className = 'Rectangle') {
  let calls = 0;
  const count = () => calls++;
  async function run(thousands) {
    for (let batch = 0; batch < 20 * thousands; batch++) {
      // Few, since each new widget has Evas visit all that wait for a frame to free them.
      for (let done = 0; done < 50; done++) {
        const object = new efl[className](win).on('del', count);
        // Half of them go from inside their own listener.
        object.on('move', () => (count(), done % 2 && object.delete())).move(1, 1);
        object.delete();
      }
      await setImmediate();
      c.elm_win_render(win);
    }
    await collect();
    return { ...process.memoryUsage(), counts: held() };
  }
  // Rounds of one size, because V8 keeps the pages of its highest peak between collections.
  const rounds = [];
  while (rounds.length < 7) rounds.push(await run(20));
  const [start, end] = [rounds[1], rounds[6]];
  const [heapGrowth, residentGrowth] = [
    end.heapUsed - start.heapUsed,
    end.rss - end.heapTotal - (start.rss - start.heapTotal),
  ];
  return { before: start.counts, after: end.counts, calls, heapGrowth, residentGrowth };
}

function useAndDelete(Type) {
  const Circled = circledBy(Type.name);
  const parent = Circled ? new Circled(win) : win;
  const widget = Type === Window ? new Window() : new Type(parent);
  const listener = () => {};
  for (const name of signalNames(widget)) widget.on(name, listener);
  if ('clear' in widget) widget.append?.(Type.name === 'Slideshow' ? listener : 'A').on('del', listener);
  widget.delete();
  if (Circled) parent.delete();
  return [new WeakRef(widget), new WeakRef(listener)];
}

async function widgets() {
  const types = WIDGET_NAMES.map((name) => efl[name]);
  const leaking = new Set();
  const references = new Map();
  for (const Type of types) {
    // The first may start what is kept for good.
    useAndDelete(Type);
    await setImmediate();
    const before = JSON.stringify(held());
    references.set(
      Type.name,
      [1, 2, 3].flatMap(() => useAndDelete(Type)),
    );
    await setImmediate();
    if (JSON.stringify(held()) !== before) leaking.add(Type.name);
  }
  await collect();
  for (const [name, each] of references) if (each.some((reference) => reference.deref())) leaking.add(name);
  return { tried: types.length, leaking: [...leaking] };
}

console.log(JSON.stringify(await { collection, cycles, widgets }[process.argv[2]](process.argv[3])));
win.delete();
