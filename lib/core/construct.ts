import * as check from '../../binding/runtime/checks';
import type { EflObject } from './efl-object';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type IsWritable<T, Key extends keyof T> = Same<Pick<T, Key>, { -readonly [K in Key]: T[K] }>;
type Settable<T> = Exclude<keyof T, keyof EflObject | symbol>;
type Accepted<Value> = Value extends unknown[] ? Readonly<Value> : Value;

/** What a constructor and `set` take: any of the class's writable properties. */
export type Props<T> = {
  [
    Key in Settable<T> as T[Key] extends (...args: never[]) => unknown
      ? never
      : IsWritable<T, Key> extends true
        ? Key
        : never
  ]?: Accepted<T[Key]>;
};

function hasSetter(object: object | null, key: string): boolean {
  if (!object || object === Object.prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor ? descriptor.set !== undefined : hasSetter(Object.getPrototypeOf(object) as object, key);
}

/** By prototype. Finding a setter takes a descriptor from each class on the way. */
const knownSetters = new WeakMap<object, Set<string>>();

function isWritable(object: object, key: string): boolean {
  const prototype = Object.getPrototypeOf(object) as object;
  const known = knownSetters.get(prototype);
  if (known?.has(key)) return true;
  if (!hasSetter(prototype, key)) return hasSetter(object, key);
  knownSetters.set(prototype, (known ?? new Set<string>()).add(key));
  return true;
}

/** Sets properties in the order given. A misspelt one throws before any is set. */
export function assignProps(object: object, props: object): void {
  if (typeof props !== 'object' || props === null) check.record(props, object.constructor.name, 'props');
  const given = { ...props } as Record<string, unknown>;
  const keys = Object.keys(given);
  for (const key of keys) {
    if (given[key] !== undefined && !isWritable(object, key))
      throw new TypeError(`${object.constructor.name}: there is no writable property '${key}'`);
  }
  for (const key of keys) if (given[key] !== undefined) (object as Record<string, unknown>)[key] = given[key];
}

export function refuseCreation(className: string): never {
  throw new TypeError(`${className} cannot be made with new: it comes from the object that owns it`);
}
