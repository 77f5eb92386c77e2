import type { Class, Signature } from '../description/model';
import { type Argument, type Call, lineage, resolveCall } from '../description/types';
import { closureCode } from './closures';
import { type Context, GENERATED } from './context';
import { variable } from './names';
import { at, block, docComment } from './output';
import { inFrame, results, Values } from './values';

/** The functions that a backend provides, in the order of the addon's table. */
export const backendFunctions = ({ api }: Context): Signature[] =>
  [...api.functions.values()].filter(({ marks }) => !marks.has('custom'));

/** A class's guard is for each argument of that class, and may itself call the internal functions. */
const classGuards = (fn: Signature, inputs: Argument[]): string[] =>
  inputs.flatMap(({ name, type }) =>
    type.kind === 'object' && !fn.marks.has('internal')
      ? (type.declaration.marks.get('guard') ?? []).map((guard) => `${guard}(${variable(name)})`)
      : [],
  );

function checkHandle(values: Values, { name, type }: Argument): string | null {
  if (type.kind !== 'object') return null;
  const check = `${values.checks}.${type.nullable ? 'optionalHandle' : 'handle'}`;
  return `${check}(${variable(name)}, ${values.classId(type.declaration.name)}, site, '${name}');`;
}

function checkInputs(values: Values, fn: Signature, { inputs }: Call): string[] {
  const lines = inputs.flatMap((input) => {
    const { name, type } = input;
    const [value, handle] = [variable(name), checkHandle(values, input)];
    if (handle) return `const ${name}Handle = ${handle}`;
    const checked = values.check(type, value, `'${name}'`);
    return checked === value ? [] : `${value} = ${checked};`;
  });
  // Any other function has an object, so EFL is running already.
  if (!inputs.some(({ type }) => type.kind === 'object' && !type.nullable)) {
    lines.push(`${values.module.use('lib/core/backend', 'start')}();`);
  }
  const steps = ['guard', 'prepare'].flatMap((mark) => fn.marks.get(mark) ?? []);
  for (const step of [...classGuards(fn, inputs), ...steps]) {
    const [, name = '', args = ''] = /^(\w+)(?:\((.*)\))?$/.exec(step) ?? [];
    lines.push(`${values.handWritten(name)}(site${args && `, ${args}`});`);
  }
  // That step may run listeners, which may delete an argument.
  if (fn.marks.has('prepare')) lines.push(...inputs.flatMap((input) => checkHandle(values, input) ?? []));
  // A new widget is one level below its parent.
  if (/^elm_\w+_add$/.test(fn.name) && inputs[0]?.name === 'parent')
    lines.push(`${values.handWritten('roomInside')}(site, parent);`);
  return lines;
}

function frameValue(values: Values, { name, type }: Argument, dataOf: Map<string, string>): string {
  const [fixed] = type.marks.get('fixed') ?? [];
  const [counted] = type.marks.get('count') ?? [];
  if (fixed) return fixed;
  if (counted) return `${variable(counted)}?.length ?? 0`;
  if (type.kind === 'object') return `${name}Handle`;
  if (type.kind === 'data') return dataOf.get(name) ?? '0';
  if (type.kind === 'callback') return type.nullable ? `${variable(name)} ? 1 : 0` : '1';
  return values.pack(type, variable(name));
}

/** Statements that call the addon, and the expression for what JavaScript gets back. */
function callAddon(values: Values, call: Call, index: number): { lines: string[]; value?: string } {
  const frame = values.runtime('addon', 'frame');
  const closures = closureCode(values, call);
  const passed = call.all.filter(({ direction, type }) => direction !== 'out' && type.kind !== 'null');
  const lines = [`${frame}[0] = ${index};`];
  for (const argument of passed.filter(({ type }) => inFrame(type))) {
    lines.push(`${frame}[${argument.index + 1}] = ${frameValue(values, argument, closures.dataOf)};`);
  }
  const args = passed
    .filter(({ type }) => !inFrame(type))
    .map(({ name, type }) => type.marks.get('fixed')?.[0] ?? values.pack(type, variable(name)));
  const boxed = results(call).filter(({ type }) => !inFrame(type));
  const invoke = `${values.runtime('addon', 'call')}(${args.join(', ')})`;
  lines.push(
    boxed.length > 0 ? `const values = ${invoke}${boxed.length > 1 ? ' as unknown[]' : ''};` : `${invoke};`,
  );

  const parts = results(call).map(({ type, slot }) => {
    const position = boxed.findIndex((part) => part.slot === slot);
    const raw = inFrame(type) ? `${frame}[${slot}]` : boxed.length > 1 ? `values[${position}]` : 'values';
    return values.unpack(type, raw);
  });
  const value = parts.length > 1 ? `[${parts.join(', ')}]` : parts[0];
  if (closures.after.length === 0) return { lines: [...closures.before, ...lines], value };
  const declared = value ? [`let returned: ${values.resultType(call, 'c')};`] : [];
  if (value) lines.push(`returned = ${value};`);
  const attempt = [block('try', lines), block('catch (error)', [...closures.undo, 'throw error;'])];
  return {
    lines: [...closures.before, ...declared, ...attempt, ...closures.after],
    value: value && 'returned',
  };
}

/** Items are left out: there may be a million, and their widgets list them. */
const isMaker = ({ api }: Context, { name }: Signature, made: Class): boolean =>
  (name.endsWith('_add') || made.create === name) && !lineage(api, made).some((one) => one.name === 'Item');

/** What the call does to the lifetimes of its objects, on either backend. */
function lifetimeEffects(values: Values, fn: Signature, { inputs, outputs, result }: Call): string[] {
  const effects = inputs
    .filter(({ type }) => type.marks.has('consumed'))
    .map(({ name }) => `${values.runtime('handles', 'release')}(${variable(name)});`);
  const [owner] = result.marks.get('owner') ?? [];
  if (owner) effects.push(`${values.runtime('handles', 'releaseWith')}(result, ${variable(owner)});`);
  if (result.kind === 'object' && outputs.length === 0 && isMaker(values.context, fn, result.declaration)) {
    effects.push(`${values.runtime('handles', 'noteMade')}(result);`);
  }
  return effects;
}

function functionBody(values: Values, fn: Signature, call: Call, index: number): string[] {
  const [server] = fn.marks.get('served') ?? [];
  const model = server ? 'builtin' : values.module.use('lib/core/backend', 'model');
  const args = call.inputs.map(({ name, type }) => variable(name) + (type.nullable ? ' ?? null' : ''));
  const modelCall = `${model}.${fn.name}(${args.join(', ')})`;
  const { lines, value } = callAddon(values, call, index);
  const effects = lifetimeEffects(values, fn, call);
  const head = [`const site = '${fn.name}';`, ...checkInputs(values, fn, call)];
  if (server) head.push(`const builtin = ${values.handWritten(server)}();`);
  if (effects.length === 0) {
    return [...head, `if (${model}) return ${modelCall};`, ...lines, ...(value ? [`return ${value};`] : [])];
  }
  if (!value) return [...head, `if (${model}) ${modelCall};`, block('else', lines), ...effects];
  return [
    ...head,
    `let result: ${values.resultType(call, 'c')};`,
    `if (${model}) result = ${modelCall};`,
    block('else', [...lines, `result = ${value};`]),
    ...effects,
    'return result;',
  ];
}

const isHandWritten = ({ marks }: Signature): boolean => marks.has('custom') || marks.has('wrap');

function writeFunction(context: Context, fn: Signature, index: number): void {
  const values = new Values(context, context.module(`functions/${fn.module}`));
  const call = resolveCall(context.api, fn);
  const name = fn.marks.has('wrap') ? `raw_${fn.name}` : fn.name;
  const head = `export function ${name}(${values.params(call, 'c')}): ${values.resultType(call, 'c')}`;
  values.module.add(docComment(fn.doc) + block(head, functionBody(values, fn, call, index)));
}

function writeBackendInterface(context: Context): void {
  const values = new Values(context, context.module('backend'));
  const methods = (served: boolean) =>
    backendFunctions(context)
      .filter(({ marks }) => marks.has('served') === served)
      .map((fn) => {
        const call = resolveCall(context.api, fn);
        return `${fn.name}(${values.params(call, 'c')}): ${values.resultType(call, 'c')};`;
      });
  const doc = docComment(['What a backend provides. Arguments arrive checked.']);
  values.module.add(
    doc + block('export interface Backend', methods(false)),
    docComment(['What `lib` provides, on any backend, where the library of these functions is missing.']) +
      block('export interface Served', methods(true)),
  );
}

/** `functions` has everything, for `lib`; `c` has what `node-efl/c` exports. */
function writeIndexes(context: Context): void {
  const [all, published] = [context.module('functions'), context.module('c')];
  const functions = [...context.api.functions.values()];
  const modules = new Set(backendFunctions(context).map(({ module }) => module));
  const handWritten = functions
    .filter(isHandWritten)
    .map((fn) =>
      at(fn, () => `export { ${fn.name} } from '${all.specifier(context.handWritten(fn.name))}';`),
    );
  const shared = "export * from './constants';\nexport type * from './c-types';";
  all.add(
    shared,
    [...modules].map((name) => `export * from './functions/${name}';`).join('\n'),
    handWritten.join('\n'),
  );
  const names = functions.filter(({ marks }) => !marks.has('internal')).map(({ name }) => `${name},`);
  published.add(shared, `${block('export', names)} from '${published.specifier(`${GENERATED}/functions`)}';`);
}

export function writeFunctions(context: Context): void {
  backendFunctions(context).forEach((fn, index) => at(fn, () => writeFunction(context, fn, index)));
  writeBackendInterface(context);
  writeIndexes(context);
}
