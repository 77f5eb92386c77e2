import type { Class, Description, Signature } from './model';
import { type Argument, type Call, resolveCall, type Type } from './types';

export interface Bound {
  fn: Signature;
  /** The call without the object that it is made on. */
  call: Call;
}

/** A member of a class. Names are still in C's spelling, unless `@as` gave them. */
export type Member =
  { kind: 'property'; name: string; get: Bound; set?: Bound } | ({ kind: 'method'; name: string } & Bound);

const sameType = (a: Type, b: Type): boolean =>
  a.kind === b.kind &&
  (!('declaration' in a && 'declaration' in b) || a.kind === 'object' || a.declaration === b.declaration);

function gotten({ result, outputs }: Call): Type[] {
  const outs = outputs.map(({ type }) => type);
  return result.kind === 'void' ? outs : [result, ...outs];
}

function isPair(get: Call, set: Call): boolean {
  const types = gotten(get);
  const matches = ({ type }: Argument, index: number) => sameType(type, types[index] ?? type);
  return types.length === set.inputs.length && set.inputs.every(matches);
}

/** The functions that belong to a class, by their names without its prefix. */
function ownFunctions(api: Description, entry: Class): Map<string, Bound> {
  const found = new Map<string, Bound>();
  const prefixes = [...entry.prefixes].sort((a, b) => b.length - a.length);
  for (const fn of api.functions.values()) {
    if (fn.marks.has('c') || fn.marks.has('internal') || [entry.create, entry.delete].includes(fn.name))
      continue;
    const prefix = prefixes.find((text) => fn.name.startsWith(text));
    const isSingleton = entry.kind === 'singleton';
    if (!prefix || !(isSingleton || fn.params[0]?.type.name === entry.name)) continue;
    const call = resolveCall(api, fn);
    if (isSingleton && call.all[0]?.type.kind === 'object') continue;
    found.set(fn.name.slice(prefix.length), {
      fn,
      call: { ...call, inputs: call.inputs.slice(isSingleton ? 0 : 1) },
    });
  }
  return found;
}

/** A set/get pair is a property, a lone plain getter a read-only one, and anything else a method. */
export function membersOf(api: Description, entry: Class): Member[] {
  const functions = ownFunctions(api, entry);
  const members: Member[] = [];
  const paired = new Set<Bound>();
  const given = (...bound: (Bound | undefined)[]) =>
    bound.map((one) => one?.fn.marks.get('as')?.[0]).find(Boolean);
  for (const [name, get] of functions) {
    if (!name.endsWith('_get') || get.call.inputs.length > 0) continue;
    const stem = name.slice(0, -4);
    const setter = functions.get(`${stem}_set`);
    const set = setter && isPair(get.call, setter.call) ? setter : undefined;
    members.push({ kind: 'property', name: given(get, set) ?? stem, get, set });
    paired.add(get).add(set ?? get);
  }
  for (const [name, bound] of functions) {
    const verbFirst = name.replace(/^(.+)_(set|get|unset)$/, '$2_$1');
    if (!paired.has(bound)) members.push({ kind: 'method', name: given(bound) ?? verbFirst, ...bound });
  }
  return members;
}
