// Plain set/get pairs: the getter gives what the setter took, or else real EFL's default.
import { homedir } from 'node:os';
import { PAIRS } from '../../generated/fallback-tables';
import type { Widget } from '../widgets/widget';
import { type AnyFunction, unsupported } from './functions';
import { values } from './recorded';
import type { Thing } from './thing';

const globalValues = new Map<string, unknown>();

/** `key` is a pair's name without `_get`, then any arguments that pick the value, with spaces between. */
export function kept<Value = number>(owner: Thing | null, key: string): Value {
  const given = owner ? owner.values : globalValues;
  if (given?.has(key)) return given.get(key) as Value;
  const byKind = values[key] ?? {};
  const value = byKind[owner && owner.kind in byKind ? owner.kind : '*'];
  if (value === '@parent') return (owner as Widget).parentWidget as Value;
  if (value === '@home') return homedir() as Value;
  if (value === '@window') return (owner as Widget).canvas.window as Value;
  if (value !== undefined && value !== '?') return value as Value;
  return unsupported(`${key.split(' ')[0]}_get`, 'it has not been set, and EFL computes its first value');
}

export function keep(owner: Thing | null, key: string, value: unknown): void {
  (owner ? (owner.values ??= new Map()) : globalValues).set(key, value);
}

function pairFunctions(stem: string, owned: boolean, keys: number): [string, AnyFunction][] {
  const first = Number(owned);
  const place = (args: unknown[]): [Thing | null, string] => [
    owned ? (args[0] as Thing) : null,
    [stem, ...args.slice(first, first + keys)].join(' '),
  ];
  const set = (...args: unknown[]): boolean => {
    const given = args.slice(first + keys);
    keep(...place(args), given.length > 1 ? given : given[0]);
    return true;
  };
  return [
    [`${stem}_set`, set],
    [`${stem}_get`, (...args: unknown[]) => kept(...place(args))],
  ];
}

export const plainPairs = (): [string, AnyFunction][] =>
  PAIRS.flatMap(([stem, owner, keys]) => pairFunctions(stem, owner !== null, keys));
