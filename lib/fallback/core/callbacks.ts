import { frame } from '../../../binding/runtime/addon';
import * as closures from '../../../binding/runtime/closures';
import type { AnyFunction } from './functions';
import { inward, outward, remove, type Thing } from './thing';

const PLAIN_CALL: closures.CallbackType = {
  index: -1,
  invoke: (fn: (...args: unknown[]) => unknown, values) => fn(...values),
};

/**
 * A function of the program's. It is a closure like the addon's, so it is counted, ends with its owner,
 * shows as running, and what it throws goes to `uncaughtException`.
 */
export class Callback {
  readonly #closure: closures.Closure;

  constructor(
    readonly fn: AnyFunction,
    owner: Thing | null,
  ) {
    this.#closure = closures.open([[PLAIN_CALL, fn]], false);
    if (owner) closures.keepWith(owner.wrapper, this.#closure);
  }

  call(...args: unknown[]): unknown {
    const values = args.map(outward);
    frame[0] = PLAIN_CALL.index;
    frame[1] = this.#closure.id;
    return inward(closures.onCallback(...values));
  }

  close(): void {
    closures.close(this.#closure);
  }
}

/** For a setter, which has room for one. */
export function replaced(old: Callback | null, fn: AnyFunction | null, owner: Thing | null): Callback | null {
  old?.close();
  return fn && new Callback(fn, owner);
}

/** An object's callbacks by event. The lowest priority is called first, and among equals the newest. */
export class Listeners<Key> {
  readonly #byKey = new Map<Key, { callback: Callback; priority: number }[]>();

  add(key: Key, fn: AnyFunction, owner: Thing, priority = 0): void {
    const entries = this.#byKey.get(key) ?? [];
    const next = entries.findIndex((entry) => entry.priority >= priority);
    entries.splice(next < 0 ? entries.length : next, 0, { callback: new Callback(fn, owner), priority });
    this.#byKey.set(key, entries);
  }

  remove(key: Key, fn: AnyFunction): void {
    const entries = this.#byKey.get(key) ?? [];
    const entry = entries.find(({ callback }) => callback.fn === fn);
    if (entry && remove(entries, entry)) entry.callback.close();
  }

  keys(): Key[] {
    return [...this.#byKey.keys()];
  }

  /** A copy. One that is removed meanwhile does nothing when called. */
  of(key: Key): Callback[] {
    return this.#byKey.get(key)?.map(({ callback }) => callback) ?? [];
  }
}
