// What a user does to a window. A button may stay down, so that the calls which follow come in the middle of a gesture.
import * as c from 'node-efl/c';

const COMMON_KEYS = ['Tab', 'Down', 'Up', 'Left', 'Right', 'Return', 'space', 'Escape'];
const OTHER_KEYS = [
  'Home',
  'End',
  'Prior',
  'Next',
  'BackSpace',
  'Delete',
  'Insert',
  'Menu',
  'XF86Back',
  'KP_Add',
];
const LETTERS = [...'acvxzy1'];
const FRAME_MS = 16;

let clock = 0;
const now = () => (clock += FRAME_MS);

export const isButtonDown = (canvas) => c.evas_pointer_button_down_mask_get(canvas) !== 0;

const moveTo = (canvas, [x, y]) => c.evas_event_feed_mouse_move(canvas, x, y, now());
const press = (canvas, button = 1, flags = 0) => c.evas_event_feed_mouse_down(canvas, button, flags, now());
const release = (canvas, button = 1, flags = 0) => c.evas_event_feed_mouse_up(canvas, button, flags, now());
const between = (from, to, part) => from.map((start, axis) => Math.round(start + (to[axis] - start) * part));

function glide(canvas, from, to) {
  for (const part of [0.25, 0.5, 0.75, 1]) moveTo(canvas, between(from, to, part));
}

function key({ canvas, random, say }) {
  const name = random.pick(random.pick([COMMON_KEYS, COMMON_KEYS, OTHER_KEYS, LETTERS]));
  const modifier = random.pick([null, null, null, 'Shift', 'Control', name.length === 1 ? 'Control' : null]);
  const text = modifier !== 'Control' && (name === 'space' ? ' ' : name.length === 1 && name);
  say(`press ${modifier ? `${modifier}+` : ''}${name}`);
  if (modifier) c.evas_key_modifier_on(canvas, modifier);
  c.evas_event_feed_key_down(canvas, name, name, text || null, null, now());
  c.evas_event_feed_key_up(canvas, name, name, null, null, now());
  if (modifier) c.evas_key_modifier_off(canvas, modifier);
}

function click({ canvas, random, say, from }) {
  const [button, count] = [random.pick([1, 1, 1, 1, 2, 3]), random.pick([1, 1, 1, 2, 3])];
  say(`click button ${button} at ${from}, ${count} times`);
  moveTo(canvas, from);
  for (const flags of [0, c.EVAS_BUTTON_DOUBLE_CLICK, c.EVAS_BUTTON_TRIPLE_CLICK].slice(0, count)) {
    press(canvas, button, flags);
    release(canvas, button, flags);
  }
}

function flick({ canvas, say, from, to }) {
  say(`flick from ${from} to ${to}`);
  moveTo(canvas, from);
  press(canvas);
  glide(canvas, from, to);
  release(canvas);
}

/** The next step of a slow drag. */
function drag({ canvas, random, say, from, to }) {
  const isDown = isButtonDown(canvas);
  const letsGo = isDown && random.chance(0.4);
  say(isDown ? `drag to ${to}${letsGo ? ' and let go' : ''}` : `hold at ${from}`);
  if (isDown) glide(canvas, c.evas_pointer_canvas_xy_get(canvas), to);
  else moveTo(canvas, from);
  if (!isDown) press(canvas);
  if (letsGo) release(canvas);
}

function wheel({ canvas, random, say, from }) {
  const [direction, turns] = [random.pick([0, 0, 1]), random.pick([-3, -1, 1, 3])];
  say(`turn wheel ${direction} by ${turns} at ${from}`);
  moveTo(canvas, from);
  c.evas_event_feed_mouse_wheel(canvas, direction, turns, now());
}

function pinch({ canvas, say, from, to }) {
  const finger = (part) => {
    const [x, y] = between(from, to, part);
    return [canvas, 1, x, y, 1, 1, 1, 1, 0, x, y];
  };
  say(`pinch from ${from} to ${to}`);
  moveTo(canvas, from);
  press(canvas);
  c.evas_event_feed_multi_down(...finger(0.2), 0, now());
  for (const part of [0.5, 0.75, 1]) c.evas_event_feed_multi_move(...finger(part), now());
  c.evas_event_feed_multi_up(...finger(1), 0, now());
  release(canvas);
}

const ACTS = [key, key, key, key, key, click, click, click, drag, drag, drag, flick, wheel, pinch];

/** `aim` gives a point, and `say` is told what is about to be done. */
export function actAsUser(canvas, aim, random, say) {
  const [from, to] = [aim(), aim()];
  (isButtonDown(canvas) && random.chance(0.7) ? drag : random.pick(ACTS))({ canvas, random, say, from, to });
}
