import type { Evas_Event_Key_Down, Evas_Modifier } from '../../generated/c-types';
import * as c from '../../generated/constants';
import type { Functions } from '../core/functions';
import { kept } from '../core/properties';
import type { Canvas } from '../evas/canvas';
import type { SceneObject } from '../evas/object';
import { Widget } from '../widgets/widget';

export type KeyPress = Evas_Event_Key_Down;

/** In the order of their bits in a mask. */
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta', 'Hyper', 'Super', 'AltGr'];

export const maskOf = (name: string): number => (MODIFIERS.includes(name) ? 1 << MODIFIERS.indexOf(name) : 0);

const modifiersIn = (mask: number): Evas_Modifier =>
  Object.fromEntries(MODIFIERS.map((name) => [name.toLowerCase(), (mask & maskOf(name)) !== 0])) as never;

interface InputEvent {
  event_flags: number;
}

/** What every input event has. */
export const eventBase = (canvas: Canvas, timestamp = Math.round(performance.now())) => ({
  modifiers: modifiersIn(canvas.modifiers),
  locks: { caps_lock: false, num_lock: false, scroll_lock: false },
  timestamp,
  event_flags: 0,
});

export const isHeld = (event: InputEvent): boolean => (event.event_flags & c.EVAS_EVENT_FLAG_ON_HOLD) !== 0;

export function hold(event: InputEvent): void {
  event.event_flags |= c.EVAS_EVENT_FLAG_ON_HOLD;
}

let current: { serial: number; event: InputEvent } | undefined;
let lastSerial = 0;

/** Lets the callbacks that `deliver` runs change the event's flags. */
export function delivering(event: InputEvent, deliver: () => void): void {
  const outer = current;
  current = { serial: ++lastSerial, event };
  try {
    deliver();
  } finally {
    current = outer;
  }
}

export const isFrozen = (object: SceneObject): boolean => object.containers.some(({ frozen }) => frozen);

/** Gives an event to an object and the containers around it. */
export function bubble(object: SceneObject, type: number, event: InputEvent): void {
  if (isFrozen(object)) return;
  for (const each of object.containers) {
    each.fire(type, event);
    if (
      each.values?.has('evas_object_propagate_events') &&
      !kept<boolean>(each, 'evas_object_propagate_events')
    )
      return;
  }
}

/** Offers an event to a widget and its parents, until one takes it. */
export function offerToWidgets(
  object: SceneObject,
  type: number,
  event: InputEvent,
  takes: (widget: Widget) => boolean,
): void {
  const source = object.containers.find((each) => each instanceof Widget);
  if (!source || source.disabled || isFrozen(object)) return;
  for (const widget of source.lineage) {
    if (isHeld(event) || widget.dying) return;
    const listeners = widget.inputListeners.of('any').reverse();
    if (takes(widget) || listeners.some((callback) => callback.call(widget, source, type, event)))
      hold(event);
  }
}

export const eventFunctions: Functions = {
  input_event_serial: () => current?.serial ?? 0,
  input_event_flags_set(serial, flags) {
    if (current?.serial === serial) current.event.event_flags = flags;
  },
  evas_key_modifier_mask_get: (_canvas: Canvas, name) => maskOf(name),
  evas_key_modifier_get: (canvas: Canvas) => modifiersIn(canvas.modifiers),
  evas_key_modifier_on: (canvas: Canvas, name) => void (canvas.modifiers |= maskOf(name)),
  evas_key_modifier_off: (canvas: Canvas, name) => void (canvas.modifiers &= ~maskOf(name)),
};
