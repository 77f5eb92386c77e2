// Plays recorded scenarios through node-efl/c, on whichever backend and dispatcher the process has.
// A step is `{ do: 'verb arguments…', calls: […] }`: what to do, and the callbacks that it must run, in order.
import { readFileSync } from 'node:fs';
import * as c from 'node-efl/c';
import { keyDown, pressKey, rotate, settle, waitFor } from 'node-efl/testing';

/** What Tizen's wearable libefl-extension did on EFL 1.26.3: a scenario per rule, and seeded random ones. */
export const scenarios = ['rules', 'generated'].flatMap((name) =>
  readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);

const KEYS = { back: c.EEXT_CALLBACK_BACK, more: c.EEXT_CALLBACK_MORE };
const EFFECTS = { delete: c.evas_object_del, pop: c.elm_naviframe_item_pop };

function verbsFor(win, record) {
  const objects = { win };
  const functions = {};
  /** The same name is the same function. */
  const named = (name, result) =>
    (functions[name] ??= (obj) => {
      record(name);
      return result(obj);
    });
  const passing = (name, outcome) => named(name, () => outcome === 'pass');
  const onObject =
    (action) =>
    (id, ...rest) =>
      action(objects[id], ...rest);

  return {
    add(id, kind, parent) {
      if (kind === 'rectangle') {
        objects[id] = c.evas_object_rectangle_add(c.evas_object_evas_get(win));
        return;
      }
      objects[id] = c[`elm_${kind}_add`](objects[parent]);
      for (const change of ['activated', 'deactivated'])
        c.evas_object_smart_callback_add(objects[id], `rotary,${change}`, () => record(`${id}:${change}`));
    },
    fill: onObject((obj) => {
      c.evas_object_size_hint_weight_set(obj, c.EVAS_HINT_EXPAND, c.EVAS_HINT_EXPAND);
      c.elm_win_resize_object_add(win, obj);
    }),
    pack: onObject((box, id) => c.elm_box_pack_end(box, objects[id])),
    push: onObject((nav, id) => c.elm_naviframe_item_push(nav, id, null, null, objects[id], null)),
    show: onObject(c.evas_object_show),
    hide: onObject(c.evas_object_hide),
    raise: onObject(c.evas_object_raise),
    lower: onObject(c.evas_object_lower),
    delete: onObject(c.evas_object_del),
    layer: onObject((obj, layer) => c.evas_object_layer_set(obj, Number(layer))),
    settle: () => settle(),
    onKey: onObject((obj, key, name, effect) =>
      c.eext_object_event_callback_add(obj, KEYS[key], named(name, EFFECTS[effect] ?? (() => {}))),
    ),
    offKey: onObject((obj, key, name) => c.eext_object_event_callback_del(obj, KEYS[key], named(name))),
    key: (name) => pressKey(win, name),
    keyDown: (name) => keyDown(win, name),
    onHandler: (name, outcome) => c.eext_rotary_event_handler_add(passing(name, outcome)),
    offHandler: (name) => c.eext_rotary_event_handler_del(named(name)),
    onRotary: onObject((obj, name, outcome, priority) =>
      c.eext_rotary_object_event_callback_priority_add(obj, Number(priority), passing(name, outcome)),
    ),
    offRotary: onObject((obj, name) => c.eext_rotary_object_event_callback_del(obj, named(name))),
    activate: onObject((obj) => c.eext_rotary_object_event_activated_set(obj, true)),
    deactivate: onObject((obj) => c.eext_rotary_object_event_activated_set(obj, false)),
    rotate: (direction) => rotate(direction),
  };
}

const transcript = (steps) => steps.map((step) => `${step.do} -> ${(step.calls ?? []).join(' ')}`);

/** Gives what was recorded and what happened, as a line per step. Leaves nothing registered. */
export async function play({ steps }) {
  const win = c.elm_win_util_standard_add('conformance', 'Conformance');
  c.evas_object_resize(win, 360, 360);
  c.evas_object_show(win);
  await waitFor(() => c.evas_focus_state_get(c.evas_object_evas_get(win)));

  let calls = [];
  const verbs = verbsFor(win, (name) => calls.push(name));
  const played = [];
  try {
    for (const step of steps) {
      const [verb, ...args] = step.do.split(' ');
      await verbs[verb](...args);
      played.push({ do: step.do, calls });
      calls = [];
    }
  } finally {
    for (const step of steps) if (step.do.startsWith('onHandler')) verbs.offHandler(step.do.split(' ')[1]);
    c.evas_object_del(win);
  }
  return { expected: transcript(steps), actual: transcript(played) };
}
