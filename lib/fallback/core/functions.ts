import { EflError } from '../../../binding/runtime/errors';
import type { Handle } from '../../../binding/runtime/handles';
import type { Backend } from '../../generated/backend';
import type { Thing } from './thing';

export type AnyFunction = (...args: never[]) => unknown;

type Taken<T> = T extends Handle ? never : T extends readonly Handle[] ? never[] : T;
type Given<T> = T extends Handle
  ? Thing
  : T extends readonly unknown[]
    ? { readonly [Index in keyof T]: Given<T[Index]> }
    : T;
type Modelled<Fn> = Fn extends (...args: infer Args) => infer Result
  ? (...args: { [Index in keyof Args]: Taken<Args[Index]> }) => Given<Result>
  : never;

/** Functions of the backend, with the model's own objects in place of wrappers. */
export type Functions = { [Name in keyof Backend]?: Modelled<Backend[Name]> };

export function unsupported(name: string, reason = 'it is not modelled'): never {
  throw new EflError(
    'ERR_EFL_UNSUPPORTED',
    `${name} needs real EFL, and this is node-efl's fallback: ${reason}`,
  );
}
