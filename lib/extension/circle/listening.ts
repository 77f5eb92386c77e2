// A builtin widget's own listeners, on objects that may outlive it.
import { afterEnd, type Handle, isEnding, isLive } from '../../../binding/runtime/handles';
import type { Eext_Rotary_Event_Info } from '../../generated/c-types';
import type { EvasObject } from '../../generated/classes';
import * as c from '../../generated/functions';
import { addRotaryCallback, removeRotaryCallback } from '../rotation';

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
