import { createHash } from 'node:crypto';
import type { Signature, Struct } from '../description/model';
import { type Call, resolve, resolveCall, shapeOf } from '../description/types';
import type { Context } from './context';
import { backendFunctions } from './functions';
import { at, NOTICE } from './output';
import { inFrame, results } from './values';

const C_TYPES: Record<string, string> = {
  v: 'void',
  i: 'int',
  p: 'void*',
  l: 'long long',
  f: 'float',
  d: 'double',
};

const templateArguments = (shape: string): string =>
  [...shape.replace(':', '')].map((abi) => C_TYPES[abi]).join(', ');

const table = (declaration: string, rows: string[]): string =>
  `const ${declaration}[] = {\n${rows.map((row) => `    ${row}`).join('\n')}\n};\n`;

/** Shares runs of parameter types between signatures. */
class ParameterPool {
  readonly rows: string[] = [];
  readonly #starts = new Map<string, number>();
  #size = 0;

  startOf(types: number[]): number {
    const row = types.map((type) => `${type},`).join(' ');
    if (!this.#starts.has(row)) {
      this.#starts.set(row, this.#size);
      this.#size += types.length;
      this.rows.push(row);
    }
    return this.#starts.get(row) ?? 0;
  }
}

function signatureCells({ nativeTypes }: Context, pool: ParameterPool, call: Call): string {
  const params = call.all.map(({ type, direction }) => nativeTypes.indexOf(type, direction, call.all));
  const boxedInputs = call.all.filter(
    ({ type, direction }) => direction !== 'out' && type.kind !== 'null' && !inFrame(type),
  );
  const boxedResults = results(call).filter(({ type }) => !inFrame(type));
  const result = nativeTypes.indexOf(call.result, 'in', call.all);
  return `{${result}, ${pool.startOf(params)}, ${params.length}, ${boxedInputs.length}, ${boxedResults.length}}`;
}

function callTable(context: Context, pool: ParameterPool): string[] {
  const { api } = context;
  const shapes: string[] = [];
  const describe = (fn: Signature) => {
    const call = resolveCall(api, fn);
    return { call, shape: shapeOf(call), cells: signatureCells(context, pool, call) };
  };
  const functions = backendFunctions(context).map((fn) => {
    const { shape, cells } = at(fn, () => describe(fn));
    if (!shapes.includes(shape)) shapes.push(shape);
    return `{"${fn.marks.get('symbol')?.[0] ?? fn.name}", ${shapes.indexOf(shape)}, ${cells}},`;
  });
  const callbacks = [...api.callbacks.values()].map((fn, index) => {
    const { call, shape, cells } = at(fn, () => describe(fn));
    const fallback = call.result.marks.get('default')?.[0] ?? '0';
    return `{reinterpret_cast<void*>(&trampoline<${index}, ${templateArguments(shape)}>), ${cells}, ${fallback}},  // ${fn.name}`;
  });
  const eoClasses = [...api.classes.values()].flatMap(({ eo, name }, id) =>
    eo.map((symbol) => `{"${symbol}", ${id}},  // ${name}`),
  );
  return [
    table(
      'Thunk kThunks',
      shapes.map((shape) => `&thunk<${templateArguments(shape)}>,`),
    ),
    table('Function kFunctions', functions),
    table('Callback kCallbacks', callbacks),
    table('EoClass kEoClasses', eoClasses),
    `const size_t kFunctionCount = ${functions.length};\nconst size_t kEoClassCount = ${eoClasses.length};\n`,
    `void* resolvedFunctions[${functions.length}];\n`,
  ];
}

function structAccessors({ name, marks, fields }: Struct): string {
  const cType = marks.get('ctype')?.[0] ?? name;
  const reads = fields.map(
    (field, index) => `  fields[${index}] = toValue(${field.expression ?? `s->${field.name}`});`,
  );
  const writes = fields.flatMap((field, index) => {
    const target = field.expression ?? `s->${field.name}`;
    return /^s->[\w.]+$/.test(target) ? `  STORE_FIELD(${target}, fields[${index}]);` : [];
  });
  return [
    `using Struct_${name} = ${cType};\n`,
    `void read_${name}(const void* from, Value* fields) {`,
    `  auto* s = static_cast<const Struct_${name}*>(from);`,
    ...reads,
    '}\n',
    `void write_${name}(void* to, [[maybe_unused]] const Value* fields) {`,
    `  [[maybe_unused]] auto* s = static_cast<Struct_${name}*>(to);`,
    ...writes,
    '}\n',
  ].join('\n');
}

/** The addon's tables, by file. Call it last: signals add types as they are written. */
export function nativeSources(context: Context): Map<string, string> {
  const { api, nativeTypes } = context;
  const pool = new ParameterPool();
  const calls = callTable(context, pool);
  const structs = [...api.structs.values()];
  const layouts = structs.map((struct) => {
    const { name, fields } = struct;
    const types = at(struct, () => fields.map(({ type }) => nativeTypes.indexOf(resolve(api, type))));
    return `{sizeof(Struct_${name}), ${pool.startOf(types)}, ${types.length}, read_${name}, write_${name}},`;
  });
  const body = [
    table(
      'Type kTypes',
      nativeTypes.rows.map((row) => `${row},`),
    ),
    `const size_t kTypeCount = ${nativeTypes.rows.length};\n`,
    table('uint16_t kTypeLists', pool.rows),
    ...calls,
  ].join('\n');
  const structBody = `namespace {\n\n${structs.map(structAccessors).join('\n')}\n}  // namespace\n\n${table('Struct kStructs', layouts)}`;
  const hash = createHash('sha256').update(body).update(structBody).digest('hex').slice(0, 16);
  context.module('table-hash').add(`export const TABLE_HASH = '${hash}';`);
  const file = (header: string, text: string) =>
    `${NOTICE}#include "../${header}"\n\nnamespace node_efl {\n\n${text}\n}  // namespace node_efl\n`;
  return new Map([
    ['native/generated/table.cc', file('thunks.h', `${body}\nconst char kTableHash[] = "${hash}";\n`)],
    ['native/generated/structs.cc', file('struct-fields.h', structBody)],
  ]);
}
