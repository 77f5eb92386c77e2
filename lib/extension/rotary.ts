import { EventEmitter } from 'node:events';
import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Rotary_Event_Info } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Window } from '../generated/classes';
import { activatedObject } from './activation';
import { openDevice, type RotaryDeviceOptions } from './evdev';
import { claimRotation, coverRotation, followScene, releaseRotation } from './follow';
import type { RotarySource, RotarySourceOptions } from './rotary-source';
import { addRotaryHandler, removeRotaryHandler } from './rotation';
import { emitRotation, type RotaryEvent } from './signals';
import { openWheel } from './wheel';

export interface RotaryEvents {
  /** Every detent, whatever is activated. */
  rotate: [event: RotaryEvent];
}

/**
 * The bezel, or whatever stands in for it. There is one, `rotary`.
 *
 * @example
 * const slider = new Slider(win);
 * slider.on('rotary', ({ delta }) => (slider.value += delta / 10));
 * rotary.activate(slider);
 * rotary.fromWheel(win);
 */
export class Rotary extends EventEmitter<RotaryEvents> {
  readonly #handler = (info: Eext_Rotary_Event_Info) =>
    emitRotation((event) => this.emit('rotate', event), info);

  constructor() {
    super();
    this.#watchListeners();
  }

  /** The object that rotation goes to now. */
  get activated(): EvasObject | null {
    followScene();
    return activatedObject();
  }

  /**
   * Sends rotation to `object` whenever it is in view: not hidden, on the top page, and under no popup.
   * It gets rotation back by itself when it returns to view. Of several in view, the latest has it.
   */
  activate(object: EvasObject): void {
    claimRotation(check.object(object, ClassId.EvasObject, 'rotary.activate', 'object'));
  }

  /** Undoes `activate`. */
  deactivate(object: EvasObject): void {
    releaseRotation(check.object(object, ClassId.EvasObject, 'rotary.deactivate', 'object'));
  }

  /** Makes an overlay of your own keep rotation from what is below it while it is visible, as popups do. */
  cover(overlay: EvasObject): void {
    coverRotation(check.object(overlay, ClassId.EvasObject, 'rotary.cover', 'overlay'));
  }

  /** Turns the mouse wheel over `window` into rotation, while anyone would get it. Down is clockwise. */
  fromWheel(window: Window, options: RotarySourceOptions = {}): RotarySource {
    return openWheel(window, options);
  }

  /** Takes rotation from an evdev dial or rotary encoder, such as `/dev/input/event5`. */
  fromDevice(path: string, options: RotaryDeviceOptions = {}): RotarySource {
    return openDevice(path, options);
  }

  override removeAllListeners(name?: keyof RotaryEvents): this {
    if (name !== undefined) return super.removeAllListeners(name);
    super.removeAllListeners();
    this.#watchListeners();
    return this;
  }

  /** The listeners, together, are one handler for as long as there are any. */
  #watchListeners(): void {
    const whenNone = (action: typeof addRotaryHandler) => (name: string | symbol) => {
      if (name === 'rotate' && this.listenerCount(name) === 0) action(this.#handler);
    };
    (this as EventEmitter)
      .on('removeListener', whenNone(removeRotaryHandler))
      .on('newListener', whenNone(addRotaryHandler));
  }
}

export const rotary = new Rotary();
