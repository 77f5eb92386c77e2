import { frame } from '../../../binding/runtime/addon';
import { isSubclass } from '../../../binding/runtime/classes';
import { onObjectEnd } from '../../../binding/runtime/closures';
import { type Handle, handleOf, isHandle, wrap } from '../../../binding/runtime/handles';
import { ClassId } from '../../generated/class-ids';
import { deliverOf } from './notices';

export type Kind = keyof typeof ClassId;

// The layout of a ticket, as binding/runtime/handles.ts reads it.
const HANDLE_RANGE = 2 ** 30;
const SLOT_RANGE = 2 ** 23;

const bySlot: (Thing | undefined)[] = [undefined];
const freeHandles: number[] = [];

/** Anything that EFL would own. As there, it gets a wrapper only when JavaScript first sees it. */
export class Thing {
  /** From the start of its deletion. */
  dying = false;
  /** What its setters were given, by the stem of their name. */
  values: Map<string, unknown> | undefined;
  #wrapper: Handle | null = null;
  #handle = 0;
  #ended = false;

  constructor(readonly kind: Kind) {}

  is(kind: Kind): boolean {
    return isSubclass(ClassId[this.kind], ClassId[kind]);
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Null once it is gone. */
  get wrapper(): Handle | null {
    if (this.#wrapper || this.#ended || this.dying) return this.#wrapper;
    this.#handle = freeHandles.pop() ?? bySlot.length;
    bySlot[this.#handle % SLOT_RANGE] = this;
    return (this.#wrapper = wrap(ClassId[this.kind] * HANDLE_RANGE + this.#handle));
  }

  delete(): void {
    if (this.dying) return;
    this.dying = true;
    this.tearDown();
  }

  protected tearDown(): void {
    this.endWrapper();
  }

  /** Runs the `del` listeners, which can still use it. */
  endWrapper(): void {
    deliverOf(this);
    if (this.#ended) return;
    this.#ended = true;
    if (!this.#wrapper) return;
    frame[0] = this.#handle;
    onObjectEnd();
    this.#wrapper = null;
    bySlot[this.#handle % SLOT_RANGE] = undefined;
    freeHandles.push((this.#handle + SLOT_RANGE) % HANDLE_RANGE);
  }
}

/** Swaps each wrapper for its thing. */
export function inward(value: unknown): unknown {
  if (isHandle(value)) return bySlot[handleOf(value) % SLOT_RANGE] ?? null;
  return Array.isArray(value) ? value.map(inward) : value;
}

/** Swaps each thing for its wrapper, and copies what the model keeps. A list leaves out what is gone. */
export function outward(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Thing) return value.wrapper;
  if (!Array.isArray(value)) return structuredClone(value);
  return value.filter((each) => !(each instanceof Thing) || each.wrapper).map(outward);
}

export function remove<T>(list: T[], entry: T): boolean {
  const index = list.lastIndexOf(entry);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
