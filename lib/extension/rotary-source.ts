import { EventEmitter } from 'node:events';
import * as check from '../../binding/runtime/checks';
import {
  EEXT_ROTARY_DIRECTION_CLOCKWISE,
  EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE,
} from '../generated/constants';
import { injectDetent, usesSystemRotary } from './rotation';

export interface RotarySourceOptions {
  /** Swaps the two directions. */
  reverse?: boolean;
  /** How many of the device's steps make one detent. The default is 1. */
  stepsPerDetent?: number;
}

export interface RotarySourceEvents {
  /** It has ended: it was closed, its window was deleted, or its device was unplugged. */
  close: [];
}

/** Something that turns into rotation until it is closed. It does not keep the process alive. */
export interface RotarySource extends EventEmitter<RotarySourceEvents>, Disposable {
  readonly closed: boolean;
  close(): void;
}

/** More than a hand can turn between two events, so that a wild value cannot hold up the loop. */
const MAX_DETENTS_PER_EVENT = 100;

export const openSources = new Set<RotarySource>();

export class OpenSource extends EventEmitter<RotarySourceEvents> implements RotarySource {
  readonly #sign: number;
  readonly #stepsPerDetent: number;
  #spareSteps = 0;
  #stop: (() => void) | undefined;

  constructor(options: RotarySourceOptions, site: string) {
    super();
    check.record(options, site, 'options');
    this.#sign = check.bool(options.reverse ?? false, site, 'reverse') ? -1 : 1;
    this.#stepsPerDetent = check.int(options.stepsPerDetent ?? 1, 1, 1e6, site, 'stepsPerDetent');
    // Throws now, and not on the first turn, if a forced choice cannot be met.
    usesSystemRotary();
  }

  get closed(): boolean {
    return !openSources.has(this);
  }

  /** @param stop Called when it closes. */
  start(stop: () => void): this {
    this.#stop = stop;
    openSources.add(this);
    return this;
  }

  /** Turns the device's steps, positive for clockwise, into detents. */
  turn(steps: number, time: number): void {
    const total = this.#spareSteps + this.#sign * steps;
    this.#spareSteps = total % this.#stepsPerDetent;
    const direction = total > 0 ? EEXT_ROTARY_DIRECTION_CLOCKWISE : EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE;
    const detents = Math.min(Math.floor(Math.abs(total) / this.#stepsPerDetent), MAX_DETENTS_PER_EVENT);
    for (let left = detents; left > 0 && !this.closed; left--) void injectDetent(direction, time);
  }

  close(): void {
    if (!openSources.delete(this)) return;
    this.#stop?.();
    this.emit('close');
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
