import type { Description, Enum, Signature } from '../description/model';
import { resolveCall, type Type } from '../description/types';
import { scalarOf, withoutConst } from './c-types';
import type { Headers } from './read';

const WIDTHS: Record<string, string> = {
  bool: 'byte',
  char: 'byte',
  uchar: 'byte',
  ushort: 'short',
  uint: 'int',
  enum: 'int',
  ulong: 'long',
};

const width = (scalar: string): string => WIDTHS[scalar] ?? scalar;

function describedWidth(type: Type): string {
  if (type.kind === 'number') return width(type.scalar.native.toLowerCase());
  return ['void', 'bool', 'enum'].includes(type.kind) ? width(type.kind) : 'pointer';
}

function functionProblems(api: Description, headers: Headers, fn: Signature): string[] {
  const declared = headers.functions[fn.marks.get('symbol')?.[0] ?? fn.name];
  if (!declared || fn.marks.has('custom')) return [];
  const { all, result } = resolveCall(api, fn);
  if (all.length !== declared.params.length) return [`C has ${declared.params.length} arguments`];
  const problems = all.flatMap(({ name, type, direction }, index) => {
    let cType = withoutConst(declared.params[index]?.type ?? '');
    if (direction !== 'in' && type.kind !== 'struct') {
      if (!cType.endsWith('*')) return `${name} is ${cType} in C, which is no out-parameter`;
      cType = cType.replace(/ ?\*$/, '');
    }
    const actual = width(scalarOf(headers, cType));
    // Integers of up to 32 bits are passed alike, and a pointer may carry a long.
    const alike = (...group: string[]) =>
      direction === 'in' && group.includes(actual) && group.includes(describedWidth(type));
    const fits = actual === describedWidth(type) || alike('byte', 'short', 'int') || alike('long', 'pointer');
    return fits ? [] : `${name} is ${cType} in C`;
  });
  const fits = result.kind === 'void' || describedWidth(result) === width(scalarOf(headers, declared.result));
  return fits ? problems : [...problems, `the result is ${declared.result} in C`];
}

function enumProblems(headers: Headers, { name, prefix, members }: Enum): string[] {
  const declared = new Map(headers.enums[name]);
  return members
    .filter((member) => ((declared.get(prefix + member.name) ?? member.value) | 0) !== (member.value | 0))
    .map((member) => `${prefix}${member.name} is ${declared.get(prefix + member.name)} in C`);
}

/** Where the description disagrees with the headers about a size, a count or a value. */
export function mismatches(api: Description, headers: Headers): string[] {
  const located = ({ where, name }: Signature | Enum, problems: string[]) =>
    problems.map((text) => `${where}: ${name}: ${text}`);
  return [
    ...[...api.functions.values()].flatMap((fn) => located(fn, functionProblems(api, headers, fn))),
    ...[...api.enums.values()].flatMap((entry) => located(entry, enumProblems(headers, entry))),
  ];
}
