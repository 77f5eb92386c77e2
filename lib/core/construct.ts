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

/** Sets properties in the order given. A misspelt one throws before any is set. */
export function assignProps(object: object, props: object): void {
  const site = object.constructor.name;
  check.record(props, site, 'props');
  const entries = Object.entries(props).filter(([, value]) => value !== undefined);
  for (const [key] of entries) {
    if (!hasSetter(object, key)) throw new TypeError(`${site}: there is no writable property '${key}'`);
  }
  for (const [key, value] of entries) (object as Record<string, unknown>)[key] = value;
}

export function refuseCreation(className: string): never {
  throw new TypeError(`${className} cannot be made with new: it comes from the object that owns it`);
}
