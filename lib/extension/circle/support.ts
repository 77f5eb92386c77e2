// Small things that all the round widgets need, on either backend.
import { EflError } from '../../../binding/runtime/errors';
import { afterEnd, type Handle, isA, isEnding, isLive, madeObjects } from '../../../binding/runtime/handles';
import type { Eext_Rotary_Event_Info } from '../../generated/c-types';
import { ClassId } from '../../generated/class-ids';
import type { EvasObject } from '../../generated/classes';
import * as c from '../../generated/functions';
import { addRotaryCallback, removeRotaryCallback } from '../rotation';

export type Area = [x: number, y: number, width: number, height: number];
export type Rgba = [r: number, g: number, b: number, a: number];

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** For what needs a computed layout or frames, which the fallback does not have. */
export function ifDrawn<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof EflError && error.code === 'ERR_EFL_UNSUPPORTED') return undefined;
    throw error;
  }
}

/** In its canvas's coordinates. Empty where nothing is laid out. */
export function areaOf(object: EvasObject): Area {
  const [x, y, width, height] = ifDrawn(() => c.evas_object_geometry_get(object)) ?? [0, 0, 0, 0];
  return isA(object, ClassId.Window) ? [0, 0, width, height] : [x, y, width, height];
}

/** Keeps a widget's own part out of the tree that tests see. */
export function workingPart<Part extends Handle>(part: Part): Part {
  madeObjects.delete(part);
  return part;
}

/** Listens to another object's signal for as long as `owner` lives. `removeAllListeners` does not end it. */
export function hear(
  owner: Handle,
  source: EvasObject,
  signal: string,
  listener: () => void,
  priority = 0,
): void {
  const callback = (): void => void (isEnding(owner) || listener());
  c.raw_evas_object_smart_callback_priority_add(source, signal, priority, callback);
  afterEnd(owner, () => isLive(source) && c.raw_evas_object_smart_callback_del(source, signal, callback));
}

type EventType = Parameters<typeof c.raw_evas_object_event_callback_add>[1];

/** The same for an Evas event. */
export function watchEvent(owner: Handle, source: EvasObject, type: EventType, listener: () => void): void {
  const callback = (): void => void (isEnding(owner) || isEnding(source) || listener());
  c.raw_evas_object_event_callback_add(source, type, callback);
  afterEnd(owner, () => isLive(source) && c.raw_evas_object_event_callback_del(source, type, callback));
}

/** The same for rotation, which then goes on to the parents. */
export function onDetent(owner: Handle, source: EvasObject, listener: (delta: 1 | -1) => void): void {
  const callback = (_: EvasObject, { direction }: Eext_Rotary_Event_Info): void =>
    listener(direction === c.EEXT_ROTARY_DIRECTION_CLOCKWISE ? 1 : -1);
  addRotaryCallback(source, c.EEXT_CALLBACK_PRIORITY_DEFAULT, callback);
  afterEnd(owner, () => isLive(source) && removeRotaryCallback(source, callback));
}

/** The models behind one kind of builtin object, by their wrappers. */
export class Models<Model> extends WeakMap<Handle, Model> {
  of(wrapper: Handle): Model {
    return this.get(wrapper) as Model;
  }
}
