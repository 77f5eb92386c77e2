import type { Class, Description, Enum, Marks, Param, Signature, Struct, TypeRef } from './model';

interface Scalar {
  /** The addon's `Kind`. */
  native: string;
  /** How C passes it: int, pointer-sized, long long, float or double. */
  abi: 'i' | 'p' | 'l' | 'f' | 'd';
  range: readonly [number, number];
}

const INT = 2 ** 31;
const FLOAT_MAX = 3.4e38;

export const SCALARS: Readonly<Record<string, Scalar>> = {
  char: { native: 'Char', abi: 'i', range: [-128, 127] },
  uchar: { native: 'UChar', abi: 'i', range: [0, 255] },
  short: { native: 'Short', abi: 'i', range: [-32768, 32767] },
  ushort: { native: 'UShort', abi: 'i', range: [0, 65535] },
  int: { native: 'Int', abi: 'i', range: [-INT, INT - 1] },
  uint: { native: 'UInt', abi: 'i', range: [0, 2 * INT - 1] },
  // Arguments keep to the range that a 32-bit device has.
  long: { native: 'Long', abi: 'p', range: [-INT, INT - 1] },
  ulong: { native: 'ULong', abi: 'p', range: [0, 2 * INT - 1] },
  int64: { native: 'Int64', abi: 'l', range: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] },
  float: { native: 'Float', abi: 'f', range: [-FLOAT_MAX, FLOAT_MAX] },
  double: { native: 'Double', abi: 'd', range: [-Number.MAX_VALUE, Number.MAX_VALUE] },
};

const PLAIN = ['void', 'bool', 'string', 'bytes', 'data', 'null', 'payload', 'unknown'] as const;
const SEQUENCES = ['list', 'iterator', 'array'] as const;

/** A type with its aliases followed and its name looked up. */
export type Type = { nullable: boolean; marks: Marks } & (
  | { kind: (typeof PLAIN)[number] }
  | { kind: 'number'; scalar: Scalar; integer: boolean; range: readonly [number, number] }
  | { kind: (typeof SEQUENCES)[number]; element: Type }
  | { kind: 'enum'; declaration: Enum }
  | { kind: 'struct'; declaration: Struct }
  | { kind: 'object'; declaration: Class }
  | { kind: 'callback'; declaration: Signature }
);

const oneOf = <T extends string>(names: readonly T[], name: string): name is T => names.includes(name as T);

export function resolve(api: Description, ref: TypeRef): Type {
  const { name, nullable, marks } = ref;
  const alias = api.aliases.get(name)?.type;
  if (alias) {
    return resolve(api, {
      ...alias,
      range: ref.range ?? alias.range,
      nullable: nullable || alias.nullable,
      marks: new Map([...alias.marks, ...marks]),
    });
  }
  const base = { nullable, marks };
  if (oneOf(PLAIN, name)) return { ...base, kind: name };
  if (oneOf(SEQUENCES, name) && ref.element)
    return { ...base, kind: name, element: resolve(api, ref.element) };
  const scalar = SCALARS[name];
  if (scalar) {
    return {
      ...base,
      kind: 'number',
      scalar,
      integer: !'fd'.includes(scalar.abi),
      range: ref.range ?? scalar.range,
    };
  }
  const [enumeration, struct] = [api.enums.get(name), api.structs.get(name)];
  const [object, callback] = [api.classes.get(name), api.callbacks.get(name)];
  if (enumeration) return { ...base, kind: 'enum', declaration: enumeration };
  if (struct) return { ...base, kind: 'struct', declaration: struct };
  if (object) return { ...base, kind: 'object', declaration: object };
  if (callback) return { ...base, kind: 'callback', declaration: callback };
  throw new TypeError(`unknown type ${name}`);
}

export interface Argument {
  name: string;
  direction: Param['direction'];
  type: Type;
  /** Position in the C call. */
  index: number;
}

/** A signature as JavaScript sees it. */
export interface Call {
  all: Argument[];
  /** What the caller passes. */
  inputs: Argument[];
  /** What comes back beside the result. */
  outputs: Argument[];
  result: Type;
}

export function resolveCall(api: Description, { params, result }: Signature): Call {
  const all = params.map((param, index) => ({ ...param, index, type: resolve(api, param.type) }));
  const implied = ({ type }: Argument) =>
    type.kind === 'data' || type.kind === 'null' || type.marks.has('fixed') || type.marks.has('count');
  const lengths = [result, ...params.map(({ type }) => type)].flatMap(
    ({ marks }) => marks.get('length') ?? [],
  );
  return {
    all,
    inputs: all.filter((argument) => argument.direction !== 'out' && !implied(argument)),
    outputs: all.filter(({ direction, name }) => direction !== 'in' && !lengths.includes(name)),
    result: resolve(api, result),
  };
}

/** The letter for how C passes a value; see `Scalar.abi`. */
export function abiOf(type: Type, direction: Param['direction'] = 'in'): string {
  if (direction !== 'in') return 'p';
  if (type.kind === 'void') return 'v';
  if (type.kind === 'number') return type.scalar.abi;
  return type.kind === 'bool' || type.kind === 'enum' ? 'i' : 'p';
}

/** A signature's shape, such as `v:pii`. Functions of one shape share a thunk. */
export function shapeOf({ all, result }: Call): string {
  return `${abiOf(result)}:${all.map(({ type, direction }) => abiOf(type, direction)).join('')}`;
}

/** The class, then its parents. */
export function lineage(api: Description, entry: Class): Class[] {
  const parent = entry.parent && api.classes.get(entry.parent);
  return parent ? [entry, ...lineage(api, parent)] : [entry];
}

/** Whether objects of this class are Eo objects, which EFL can identify and whose end it reports. */
export function isEo(api: Description, entry: Class): boolean {
  return entry.kind === 'trait' || lineage(api, entry).some(({ eo }) => eo.length > 0);
}
