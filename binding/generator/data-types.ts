import type { Enum, Struct } from '../description/model';
import type { Type } from '../description/types';
import { type Context, GENERATED } from './context';
import { camelCase, classTypeName, memberString } from './names';
import { at, block, docComment } from './output';
import { type Flavour, Values } from './values';

interface Entry {
  /** Dots make nested objects. */
  name: string;
  text: string;
}

/** An object literal or type from dotted names. */
function nested(entries: Entry[], separator: string): string {
  const groups = new Map<string, Entry[]>();
  for (const { name, text } of entries) {
    const [head = '', ...rest] = name.split('.');
    groups.set(head, [...(groups.get(head) ?? []), { name: rest.join('.'), text }]);
  }
  const parts = [...groups].map(
    ([head, inner]) => `${head}: ${inner[0]?.name ? nested(inner, separator) : inner[0]?.text}${separator}`,
  );
  return block('', parts).trimStart();
}

function writeEnum(context: Context, entry: Enum): void {
  const usable = entry.members.filter(({ sentinel }) => !sentinel);
  const constants = entry.members.map(({ name, value }) => `export const ${entry.prefix}${name} = ${value};`);
  const numbers = entry.flags ? 'number' : [...new Set(usable.map(({ value }) => value))].join(' | ');
  const strings = usable.map((member) => `'${memberString(member)}'`).join(' | ');
  context.module('constants').add(constants.join('\n'));
  context.module('c-types').add(`${docComment(entry.doc)}export type ${entry.name} = ${numbers};`);
  context
    .module('class-types')
    .add(`${docComment(entry.doc)}export type ${classTypeName(entry)} = ${strings};`);

  const values = new Values(context, context.module('enums'));
  const types = [values.module.useType(`${GENERATED}/class-types`, classTypeName(entry))];
  if (!entry.flags) types.push(values.module.useType(`${GENERATED}/c-types`, entry.name));
  const table = usable.map((member) => `'${memberString(member)}': ${member.value}`).join(', ');
  const made = `new ${values.runtime('enums', entry.flags ? 'Flags' : 'Enumeration')}<${types.join(', ')}>`;
  values.module.add(
    `export const ${entry.name}_values = /* @__PURE__ */ ${made}('${entry.name}', { ${table} });`,
  );
}

function writeStructType(context: Context, struct: Struct, flavour: Flavour): void {
  const values = new Values(context, context.module(`${flavour}-types`));
  const fields = values.fields(struct).map(({ name, type }) => ({
    name: flavour === 'c' ? name : camelCase(name),
    text: values.type(type, flavour),
  }));
  const name = flavour === 'c' ? struct.name : classTypeName(struct);
  values.module.add(`${docComment(struct.doc)}export interface ${name} ${nested(fields, ';')}`);
}

function writeStruct(context: Context, struct: Struct): void {
  const values = new Values(context, context.module('structs'));
  const fields = values.fields(struct);
  const self: Type = { kind: 'struct', declaration: struct, nullable: false, marks: new Map() };
  const cType = values.type(self, 'c');
  const object = (rename: boolean, text: (field: (typeof fields)[number], index: number) => string) =>
    nested(
      fields.map((field, index) => ({
        name: rename ? camelCase(field.name) : field.name,
        text: text(field, index),
      })),
      ',',
    );
  const path = (name: string) => `value.${name.replaceAll('.', '?.')}`;
  const add = (head: string, ...lines: string[]) =>
    values.module.add(block(`export function ${head}`, lines));

  writeStructType(context, struct, 'c');
  add(
    `check_${struct.name}(value: ${cType}, site: string, name: string): ${cType}`,
    `${values.checks}.record(value, site, name);`,
    `return ${object(false, ({ name, type }) => values.check(type, path(name), `\`\${name}.${name}\``))};`,
  );
  add(
    `pack_${struct.name}(value: ${cType}): unknown[]`,
    `return [${fields.map(({ name, type }) => values.pack(type, `value.${name}`)).join(', ')}];`,
  );
  add(
    `unpack_${struct.name}(raw: unknown): ${cType} | null`,
    `const site = '${struct.name}';`,
    'if (!Array.isArray(raw)) return null;',
    `return ${object(false, ({ type }, index) => values.unpack(type, `raw[${index}]`))};`,
  );
  if (struct.marks.has('view')) return;

  const classType = values.type(self, 'class');
  writeStructType(context, struct, 'class');
  add(
    `toClass_${struct.name}(value: ${cType}): ${classType}`,
    `return ${object(true, ({ name, type }) => values.toClass(type, `value.${name}`))};`,
  );
  add(
    `toC_${struct.name}(value: ${classType}, site: string): ${cType}`,
    `${values.checks}.record(value, site, 'the value');`,
    `return ${object(false, ({ name, type }) => values.toC(type, path(camelCase(name)), 'site'))};`,
  );
}

/** Constants, enums, structs and callback types, in both flavours. */
export function writeDataTypes(context: Context): void {
  const { api } = context;
  const values = new Values(context, context.module('c-types'));
  for (const { name, value, doc } of api.constants.values()) {
    context.module('constants').add(`${docComment(doc)}export const ${name} = ${value};`);
  }
  api.enums.forEach((entry) => at(entry, () => writeEnum(context, entry)));
  api.structs.forEach((struct) => at(struct, () => writeStruct(context, struct)));
  for (const signature of api.callbacks.values()) {
    const type = at(signature, () => values.callbackType(signature, 'c'));
    values.module.add(`${docComment(signature.doc)}export type ${signature.name} = ${type};`);
  }
}
