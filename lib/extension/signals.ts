// The sources of the classes' key and rotary signals.
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Rotary_Event_Info } from '../generated/c-types';
import type { RotaryDirection } from '../generated/class-types';
import * as c from '../generated/functions';
import { addKeyCallback, removeKeyCallback } from './keys';
import { addRotaryCallback, removeRotaryCallback } from './rotation';

type Emit = (payload?: unknown) => void;

/** One detent of a bezel, a dial or the mouse wheel. */
export interface RotaryEvent {
  readonly direction: RotaryDirection;
  /** 1 for clockwise, -1 for counter-clockwise. */
  readonly delta: 1 | -1;
  /** In milliseconds, from an arbitrary start. */
  readonly timestamp: number;
  /** Keeps the rotation from those who would get it next, such as the parent widgets. */
  stopPropagation(): void;
}

/** Gives `emit` the detent as a `RotaryEvent`, and says whether to pass it on. */
export function emitRotation(emit: (event: RotaryEvent) => void, info: Eext_Rotary_Event_Info): boolean {
  const clockwise = info.direction === c.EEXT_ROTARY_DIRECTION_CLOCKWISE;
  let passOn = true;
  emit({
    direction: clockwise ? 'clockwise' : 'counter-clockwise',
    delta: clockwise ? 1 : -1,
    timestamp: info.time_stamp,
    stopPropagation: () => void (passOn = false),
  });
  return passOn;
}

/** `'rotary'` */
export function rotarySignal(object: EvasObject, emit: Emit): () => void {
  const callback = (_: EvasObject, info: Eext_Rotary_Event_Info) => emitRotation(emit, info);
  addRotaryCallback(object, c.EEXT_CALLBACK_PRIORITY_DEFAULT, callback);
  return () => removeRotaryCallback(object, callback);
}

/** `'back'` and `'more'` */
export function hardwareKeySignal(object: EvasObject, emit: Emit, name: string): () => void {
  const type = name === 'back' ? c.EEXT_CALLBACK_BACK : c.EEXT_CALLBACK_MORE;
  const callback = (): void => emit();
  addKeyCallback(object, type, callback);
  return () => removeKeyCallback(object, type, callback);
}
