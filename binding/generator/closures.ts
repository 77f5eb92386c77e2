import type { Signature } from '../description/model';
import { type Argument, type Call, resolveCall } from '../description/types';
import { type Context, RUNTIME } from './context';
import { variable } from './names';
import { at, block } from './output';
import { inFrame, results, Values } from './values';

interface ClosureCode {
  before: string[];
  after: string[];
  /** For when the call throws. */
  undo: string[];
  /** The expression to pass for each `data` argument. */
  dataOf: Map<string, string>;
}

const LIFETIMES = ['call', 'with', 'slot', 'add', 'del', 'once'];

/** The owner and key of a `(group, owner, ...keys)` mark. The owner `global` is the process. */
function ownerAndKey([group = '', owner = 'global', ...keys]: readonly string[]): string {
  const key =
    keys.length > 0
      ? `\`${[group, ...keys.map((name) => `\${${variable(name)}}`)].join('\\0')}\``
      : `'${group}'`;
  return `${owner === 'global' ? 'null' : variable(owner)}, ${key}`;
}

function addClosure(
  code: ClosureCode,
  values: Values,
  call: Call,
  data: string,
  callbacks: Argument[],
): void {
  const closures = values.module.useAll(`${RUNTIME}/closures`, 'closures');
  const first = callbacks[0];
  const marks = callbacks.find(({ type }) => LIFETIMES.some((mark) => type.marks.has(mark)))?.type.marks;
  if (!first || !marks)
    throw new Error(`a callback needs one of ${LIFETIMES.map((mark) => `@${mark}`).join(', ')}`);
  const closure = `${data}Closure`;
  const [kept, slot, added, removed] = ['with', 'slot', 'add', 'del'].map((mark) => marks.get(mark));
  code.dataOf.set(data, `${closure}.id`);
  if (removed) {
    const absent = { void: '', bool: ' false' }[call.result.kind as string] ?? ' null';
    code.before.push(
      `const ${closure} = ${closures}.remove(${ownerAndKey(removed)}, ${variable(first.name)});`,
      `if (!${closure}) return${absent};`,
    );
    return;
  }
  const targets = callbacks.flatMap(({ name, type }) =>
    type.kind === 'callback'
      ? `[${values.generated('callbacks', `${type.declaration.name}_type`)}, ${variable(name)}]`
      : [],
  );
  code.before.push(`const ${closure} = ${closures}.open([${targets.join(', ')}], ${marks.has('once')});`);
  if (slot) code.before.push(`${closures}.replace(${ownerAndKey(slot)}, ${closure});`);
  if (added) code.before.push(`${closures}.add(${ownerAndKey(added)}, ${closure});`);
  if (marks.has('call') || kept?.[0] === 'result') code.undo.push(`${closures}.close(${closure});`);
  if (marks.has('call')) code.after.push(`${closures}.close(${closure});`);
  if (kept?.[0] === 'result') {
    code.after.push(`${closures}.keepWith(returned${results(call).length > 1 ? '[0]' : ''}, ${closure});`);
  } else if (kept) code.before.push(`${closures}.keepWith(${variable(kept[0] ?? '')}, ${closure});`);
}

/** Code that registers a call's callbacks, and ends them when the description says. */
export function closureCode(values: Values, call: Call): ClosureCode {
  const code: ClosureCode = { before: [], after: [], undo: [], dataOf: new Map() };
  const callbacks = call.inputs.filter(({ type }) => type.kind === 'callback');
  const dataArguments = call.all.filter(({ type }) => type.kind === 'data');
  if (callbacks.length > 0 && dataArguments.length === 0) throw new Error('a callback needs a data argument');
  for (const data of dataArguments) {
    const served = data.type.marks.get('for');
    addClosure(
      code,
      values,
      call,
      data.name,
      callbacks.filter(({ name }) => served?.includes(name) ?? true),
    );
  }
  return code;
}

function invokerBody(values: Values, signature: Signature): string[] {
  const { inputs, result } = resolveCall(values.context.api, signature);
  const frame = values.runtime('addon', 'frame');
  const boxed = inputs.filter(({ type }) => !inFrame(type) && type.kind !== 'payload');
  const args = inputs.map((input) =>
    values.unpack(
      input.type,
      inFrame(input.type) ? `${frame}[${input.index + 2}]` : `values[${boxed.indexOf(input)}]`,
    ),
  );
  const called = `fn(${args.join(', ')})`;
  const lines = [`const site = '${signature.name}';`];
  if (result.kind === 'void') return [...lines, `${called};`];
  // Forgetting to return is common in JavaScript, and means what the description's default says.
  const checked = values.check({ ...result, nullable: false }, 'returned', "'the result'");
  return [
    ...lines,
    `const returned = ${called};`,
    `return returned == null ? undefined : ${values.pack({ ...result, nullable: false }, checked)};`,
  ];
}

/** For each callback type, the function that turns the addon's values into a call. */
export function writeCallbacks(context: Context): void {
  const values = new Values(context, context.module('callbacks'));
  const [type, own] = [values.module.useType(`${RUNTIME}/closures`, 'CallbackType'), 'lib/generated/c-types'];
  [...context.api.callbacks.values()].forEach((signature, index) => {
    const body = at(signature, () => invokerBody(values, signature));
    const invoke = block(`invoke(fn: ${values.module.useType(own, signature.name)}, values)`, body);
    values.module.add(
      `${block(`export const ${signature.name}_type: ${type} =`, [`index: ${index},`, `${invoke},`])};`,
    );
  });
}
