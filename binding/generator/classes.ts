import type { Class } from '../description/model';
import { isEo, lineage, resolveCall } from '../description/types';
import { type Context, GENERATED } from './context';
import { writeMembers } from './members';
import { kebabCase } from './names';
import { at, block, docComment } from './output';
import { signalSpecs, signalTypes } from './signals';
import { Values } from './values';

const CORE = 'lib/core';
const INTERNAL = docComment(['@internal']);
const generatedPath = ({ name }: Class): string => `classes/${kebabCase(name)}`;

function traitsOf({ api }: Context, entry: Class): Class[] {
  return entry.traits.flatMap((name) => api.classes.get(name) ?? []);
}

/** The constructor, and the hook that `EflObject` makes the native object with. */
function construction(values: Values, entry: Class): string[] {
  const { context, module } = values;
  const hook = `${INTERNAL}static override [${module.use(`${CORE}/hooks`, 'create')}](parent: never, props: never)`;
  const result = module.useType(`${CORE}/efl-object`, 'EflObject');
  const fn = entry.create && context.api.functions.get(entry.create);
  if (!fn) {
    if (entry.create) throw new Error(`unknown function ${entry.create}`);
    return [
      block('protected constructor(parent?: unknown, props?: object)', [
        'super(parent as never, props as never);',
      ]),
      block(`${hook}: ${result}`, [
        `return ${module.use(`${CORE}/construct`, 'refuseCreation')}('${entry.name}');`,
      ]),
    ];
  }
  const functions = module.useAll(`${GENERATED}/functions`, 'c');
  const [parent] = resolveCall(context.api, fn).inputs;
  const onCanvas = parent?.type.kind === 'object' && parent.type.declaration.name === 'Canvas';
  const anyObject = context.api.classes.get('EvasObject');
  const parentType =
    onCanvas && anyObject
      ? module.useType(context.classPath(anyObject), 'EvasObject')
      : parent && values.type(parent.type, 'class');
  const propsType = `${module.useType(`${CORE}/construct`, 'Props')}<${module.useType(context.classPath(entry), entry.name)}>`;
  const argument = onCanvas ? `${functions}.evas_object_evas_get(parent)` : parent ? 'parent' : '';
  return [
    block(`constructor(${parentType ? `parent: ${parentType}, ` : ''}props?: ${propsType})`, [
      `super(${parentType ? 'parent' : 'undefined'} as never, props as never);`,
    ]),
    block(`${hook}: ${result}`, [`return ${functions}.${fn.name}(${argument});`]),
  ];
}

function hooks(values: Values, entry: Class, specs: string[]): string[] {
  const hook = (name: string) => `[${values.module.use(`${CORE}/hooks`, name)}]`;
  const members = [];
  if (entry.create)
    members.push(`${INTERNAL}static override ${hook('shownOnceMade')} = ${!entry.marks.has('hidden')};`);
  if (specs.length > 0) {
    const table = values.module.useType(`${CORE}/hooks`, 'SignalTable');
    members.push(
      block(`${INTERNAL}static override ${hook('ownSignals')}(): ${table}`, [`${block('return', specs)};`]),
    );
  }
  if (entry.delete) {
    const functions = values.module.useAll(`${GENERATED}/functions`, 'c');
    members.push(
      block(`${INTERNAL}override ${hook('destroy')}(): void`, [
        `${functions}.${entry.delete}(this as never);`,
      ]),
    );
  }
  return members;
}

function writeClass(context: Context, entry: Class): void {
  const values = new Values(context, context.module(generatedPath(entry)));
  const { module } = values;
  const parent = entry.parent ? context.api.classes.get(entry.parent) : undefined;
  const base = parent
    ? module.use(context.classPath(parent), parent.name)
    : module.use(`${CORE}/efl-object`, 'EflObject');
  const baseSignals = parent
    ? module.useType(`${GENERATED}/${generatedPath(parent)}`, `${parent.name}Signals`)
    : module.useType(`${CORE}/efl-object`, 'EflObjectSignals');
  const sources = [...traitsOf(context, entry), entry];
  // A class's own signal replaces its trait's.
  const signals = [
    ...new Map(sources.flatMap((source) => source.signals).map((one) => [one.name, one])).values(),
  ];
  const members = [
    `declare readonly [${module.use(`${CORE}/hooks`, 'signalTypes')}]: ${entry.name}Signals;`,
    ...construction(values, entry),
    ...hooks(values, entry, signalSpecs(values, signals)),
    ...sources.flatMap((source) => writeMembers(values, entry, source)),
  ];
  const name = context.isHandWritten(entry.name) ? `${entry.name}Base` : entry.name;
  module.add(
    block(`export interface ${entry.name}Signals extends ${baseSignals}`, signalTypes(values, signals)),
    docComment(entry.doc) + block(`export class ${name} extends ${base}`, [members.join('\n\n')]),
  );
}

function writeTrait(context: Context, entry: Class): void {
  const module = context.module(generatedPath(entry));
  const classes = [...context.api.classes.values()].filter(({ traits }) => traits.includes(entry.name));
  const names = classes.map((one) => module.useType(context.classPath(one), one.name));
  module.add(`${docComment(entry.doc)}export type ${entry.name} = ${names.join(' | ') || 'never'};`);
}

function writeSingleton(context: Context, entry: Class): void {
  const values = new Values(context, context.module(generatedPath(entry)));
  const name = context.isHandWritten(entry.name) ? `${entry.name}Base` : entry.name;
  const members = writeMembers(values, entry, entry).map((member) => `${member},`);
  values.module.add(`${docComment(entry.doc)}${block(`export const ${name} =`, [members.join('\n\n')])};`);
}

/** `class-ids` numbers the classes, `classes` exports them, and `class-table` gives them to the runtime. */
function writeIndexes(context: Context): void {
  const { api } = context;
  const entries = [...api.classes.values()];
  const [index, table] = [context.module('classes'), context.module('class-table')];
  const ids = entries.map(({ name }, id) => `${name}: ${id},`);
  context.module('class-ids').add(`${block('export const ClassId =', ids)} as const;`);
  const exported = entries.flatMap((entry) => [
    `export ${entry.kind === 'trait' ? 'type ' : ''}{ ${entry.name} } from '${index.specifier(context.classPath(entry))}';`,
    ...(entry.kind === 'class'
      ? [`export type { ${entry.name}Signals } from './${generatedPath(entry)}';`]
      : []),
  ]);
  // The other enums and structs belong to `node-efl/c` alone.
  const types = entries.flatMap((entry) =>
    context.module(generatedPath(entry)).importsFrom(`${GENERATED}/class-types`),
  );
  index.add(
    exported.join('\n'),
    `export type { ${[...new Set(types)].sort().join(', ')} } from './class-types';`,
  );

  const rows = entries.map((entry) => {
    const family = lineage(api, entry).flatMap((one) => [one, ...traitsOf(context, one)]);
    const cells = [`name: '${entry.name}'`, `is: [${family.map((one) => entries.indexOf(one)).join(', ')}]`];
    if (entry.kind === 'class') cells.push(`wrapper: ${table.use(`${GENERATED}/classes`, entry.name)}`);
    if (!isEo(api, entry)) cells.push('opaque: true');
    if (family.some(({ marks }) => marks.has('keepalive'))) cells.push('keepsAlive: true');
    return `{ ${cells.join(', ')} },`;
  });
  const type = table.useType('binding/runtime/classes', 'ClassInfo');
  table.add(`export const classTable: readonly ${type}[] = [\n  ${rows.join('\n  ')}\n];`);
}

export function writeClasses(context: Context): void {
  const writers = { class: writeClass, trait: writeTrait, singleton: writeSingleton };
  context.api.classes.forEach((entry) => at(entry, () => writers[entry.kind](context, entry)));
  writeIndexes(context);
}
