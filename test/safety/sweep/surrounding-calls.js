// What a program changes around its widgets while they are in use: settings, themes, the canvas, selections and drags.
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { attempt } from './calls.js';

const SETTINGS = {
  scale: [0.5, 1, 2],
  fingerSize: [0, 10, 80],
  transitionDurationFactor: [0, 0.1, 1],
  tooltipDelay: [0, 1],
  longPressTimeout: [0.01, 1],
  focusMovePolicy: ['click', 'in', 'key-only'],
  focusAutoscrollMode: ['show', 'none', 'bring-in'],
  softCursorMode: ['auto', 'on', 'off'],
  sliderIndicatorVisibleMode: ['default', 'always', 'on-focus', 'none'],
  ...Object.fromEntries(
    [
      ...['mirrored', 'accessEnabled', 'popupScrollable', 'desktopEntry', 'magnifierEnabled'],
      ...['passwordShowLast', 'clearSelectionOnUnfocus', 'thumbScrollEnabled', 'scrollAnimated'],
      ...['focusHighlightEnabled', 'focusHighlightAnimated', 'focusFirstItem', 'selectItemOnFocus'],
    ].map((name) => [name, [true, false]]),
  ),
};

function setForCase(world, name, value) {
  const before = efl.config[name];
  world.undo.push(() => (efl.config[name] = before));
  attempt(world, `config.${name}=`, [value], () => (efl.config[name] = value));
}

/** Brings what waits for a second within reach of a case. */
export function hurry(world) {
  for (const name of ['longPressTimeout', 'longTapTimeout', 'doubleTapTimeout', 'tooltipDelay'])
    setForCase(world, name, 0.01);
  setForCase(world, 'transitionDurationFactor', 0.05);
}

function changeSetting(world) {
  const [name, values] = world.random.pick(Object.entries(SETTINGS));
  setForCase(world, name, world.random.pick(values));
}

/** A phone's profile scrolls with the finger, which the desktop's does not. */
export function chooseProfile(world) {
  setForCase(world, 'thumbScrollEnabled', world.random.chance(0.6));
  if (world.random.chance(0.15)) setForCase(world, 'accessEnabled', true);
  for (let count = world.random.below(4); count > 0; count--) changeSetting(world);
}

function overlayFont({ random, undo }, call) {
  const textClass = random.pick(['button', 'label', 'entry', 'list_item']);
  undo.push(() => (efl.config.unsetFontOverlay(textClass), efl.config.applyFontOverlays()));
  call('config.setFontOverlay', efl.config.setFontOverlay, textClass, 'Sans', random.pick([5, 30]));
  call('config.applyFontOverlays', efl.config.applyFontOverlays);
}

function callOnEverything(world, call) {
  const canvas = c.evas_object_evas_get(world.window);
  const [name, ...args] = world.random.pick([
    ['elm_theme_full_flush'],
    ['elm_cache_all_flush'],
    ['elm_language_set', 'C.UTF-8'],
    ['edje_message_signal_process'],
    ['evas_smart_objects_calculate', canvas],
    ['evas_render_dump', canvas],
    ['evas_render_idle_flush', canvas],
    ['evas_norender', canvas],
    ['evas_focus_in', canvas],
    ['evas_focus_out', canvas],
    ['evas_event_feed_mouse_cancel', canvas, 0],
    ['evas_event_feed_mouse_out', canvas, 0],
    ['evas_event_feed_mouse_wheel', canvas, 0, 1, 0],
  ]);
  call(name, c[name], ...args);
}

/** Puts the canvas into a mode for the next few calls. */
function suspendCanvas(world, call) {
  const canvas = c.evas_object_evas_get(world.window);
  const [begin, end] = world.random.pick([
    ['evas_nochange_push', 'evas_nochange_pop'],
    ['evas_event_freeze', 'evas_event_thaw'],
  ]);
  call(begin, c[begin], canvas);
  c.ecore_timer_add(world.random.pick([0, 0.02]), () => (canvas.deleted || call(end, c[end], canvas), false));
}

function useSelection({ random }, call) {
  const name = random.pick(['clipboard', 'primarySelection']);
  const [method, ...args] = random.pick([
    ['writeText', 'One\ntwo'],
    ['write', 'markup', 'One <b>two</b>'],
    ['readText'],
    ['clear'],
  ]);
  call(`${name}.${method}`, efl[name][method].bind(efl[name]), ...args);
}

function dragOrDrop(world, call) {
  const widget = world.random.pick(world.living('Widget'));
  const react = (cause) => () => world.interject(cause);
  const icon = (window) => (world.interject('icon'), new efl.Label(window));
  const options = Object.fromEntries(['onEnter', 'onMove', 'onLeave', 'onDrop'].map((on) => [on, react(on)]));
  if (world.random.chance(0.5)) call('startDrag', efl.startDrag, widget, 'Text', { icon });
  else call('acceptDrops', efl.acceptDrops, widget, options);
}

const CHANGES = [
  ...[changeSetting, changeSetting, changeSetting, overlayFont],
  ...[callOnEverything, callOnEverything, suspendCanvas, useSelection, dragOrDrop],
];

export function changeSurroundings(world) {
  world.random.pick(CHANGES)(world, (label, action, ...args) => attempt(world, label, args, action));
}
