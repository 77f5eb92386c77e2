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

/** Gives the function that turns a device's steps, positive for clockwise, into detents. */
export function stepCounter(
  options: RotarySourceOptions,
  site: string,
): (steps: number, time: number) => void {
  check.record(options, site, 'options');
  const sign = check.bool(options.reverse ?? false, site, 'reverse') ? -1 : 1;
  const stepsPerDetent = check.int(options.stepsPerDetent ?? 1, 1, 1e6, site, 'stepsPerDetent');
  // Throws now, and not on the first turn, if a forced choice cannot be met.
  usesSystemRotary();
  let spare = 0;
  return (steps, time) => {
    const total = spare + sign * steps;
    spare = total % stepsPerDetent;
    const direction = total > 0 ? EEXT_ROTARY_DIRECTION_CLOCKWISE : EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE;
    const detents = Math.min(Math.floor(Math.abs(total) / stepsPerDetent), MAX_DETENTS_PER_EVENT);
    for (let left = detents; left > 0; left--) void injectDetent(direction, time);
  };
}

export class OpenSource extends EventEmitter<RotarySourceEvents> implements RotarySource {
  readonly #stop: () => void;

  constructor(stop: () => void) {
    super();
    this.#stop = stop;
    openSources.add(this);
  }

  get closed(): boolean {
    return !openSources.has(this);
  }

  close(): void {
    if (!openSources.delete(this)) return;
    this.#stop();
    this.emit('close');
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
