import { inspect } from 'node:util';
import { classInfo, isSubclass } from './classes';
import { EflError } from './errors';
import { classIdOf, type Handle, handleAs, isHandle } from './handles';

// Each check takes the `site`, which is the function that was called, and the argument's `name`.

/** In UTF-16 code units. */
export const MAX_STRING_LENGTH = 2 ** 22;
export const MAX_LIST_LENGTH = 2 ** 22;

/** A value as an error message shows it. Runs none of the value's own code. */
export function describe(value: unknown): string {
  if (isHandle(value)) return withArticle(classInfo(classIdOf(value)).name);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return inspect(value, { maxStringLength: 40 });
}

const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export function wrongType(value: unknown, wanted: string, site: string, name: string): never {
  throw new TypeError(`${site}: ${name} must be ${wanted}, not ${describe(value)}`);
}

export function outOfRange(value: unknown, wanted: string, site: string, name: string): never {
  throw new RangeError(`${site}: ${name} must be ${wanted}, not ${describe(value)}`);
}

export function bool(value: boolean, site: string, name: string): boolean {
  return typeof value === 'boolean' ? value : wrongType(value, 'a boolean', site, name);
}

function badNumber(value: unknown, min: number, max: number, site: string, name: string): never {
  if (typeof value !== 'number') wrongType(value, 'a number', site, name);
  const bounded = min > -Number.MAX_VALUE ? `at least ${min} and finite` : 'finite';
  outOfRange(value, max < Number.MAX_VALUE ? `from ${min} to ${max}` : bounded, site, name);
}

export function number(value: number, min: number, max: number, site: string, name: string): number {
  return typeof value === 'number' && value >= min && value <= max
    ? value
    : badNumber(value, min, max, site, name);
}

/** Drops a fraction, as C does when it passes `width / 2.0` for an int. */
export function int(value: number, min: number, max: number, site: string, name: string): number {
  return Math.trunc(number(value, min, max, site, name)) + 0;
}

export function string(value: string, site: string, name: string): string {
  if (typeof value !== 'string') wrongType(value, 'a string', site, name);
  if (value.length > MAX_STRING_LENGTH)
    outOfRange(value.length, `at most ${MAX_STRING_LENGTH} long`, site, name);
  if (value.includes('\0')) throw new TypeError(`${site}: ${name} must not contain a NUL character`);
  return value;
}

export function bytes(value: Uint8Array, site: string, name: string): Uint8Array {
  if (!ArrayBuffer.isView(value)) wrongType(value, 'a Uint8Array', site, name);
  // A view of our own has a length that no subclass can misreport.
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

export function callback<T>(value: T, site: string, name: string): T {
  return typeof value === 'function' ? value : wrongType(value, 'a function', site, name);
}

export function record(value: object, site: string, name: string): void {
  if (typeof value !== 'object' || value === null) wrongType(value, 'an object', site, name);
}

export function tuple(value: readonly unknown[], length: number, site: string): void {
  if (!Array.isArray(value) || value.length !== length)
    wrongType(value, `an array of ${length}`, site, 'the value');
}

export function list<T>(
  value: readonly T[],
  each: (item: T, name: string) => T,
  site: string,
  name: string,
  exactLength?: number,
): T[] {
  if (!Array.isArray(value)) wrongType(value, 'an array', site, name);
  const { length } = value;
  if (length > MAX_LIST_LENGTH) outOfRange(length, `at most ${MAX_LIST_LENGTH} long`, site, name);
  if (length !== (exactLength ?? length)) outOfRange(length, `${exactLength} long`, site, name);
  return Array.from({ length }, (_, index) => each(value[index] as T, `${name}[${index}]`));
}

function badObject(value: unknown, classId: number, site: string, name: string): never {
  if (!isHandle(value) || !isSubclass(classIdOf(value), classId)) {
    wrongType(value, withArticle(classInfo(classId).name), site, name);
  }
  throw new EflError('ERR_EFL_DELETED', `${site}: ${name} is ${describe(value)} that was deleted`);
}

/** The handle of a live object of that class. */
export function handle(value: unknown, classId: number, site: string, name: string): number {
  const found = handleAs(value, classId);
  return found !== 0 ? found : badObject(value, classId, site, name);
}

export function optionalHandle(value: unknown, classId: number, site: string, name: string): number {
  return value == null ? 0 : handle(value, classId, site, name);
}

export function object<T extends Handle>(value: T, classId: number, site: string, name: string): T {
  handle(value, classId, site, name);
  return value;
}

export function optionalSignal(signal: AbortSignal | undefined, site: string): void {
  if (signal !== undefined && !(signal instanceof AbortSignal))
    wrongType(signal, 'an AbortSignal', site, 'signal');
}
