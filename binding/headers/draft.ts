// Prints description lines for the functions that match the patterns given and are not described yet.
// Lines that are already in binding/api are never touched, so what was written by hand survives.
import { loadDescription } from '../description/parse';
import { matchesPattern, scalarOf, withoutConst } from './c-types';
import { type CParam, readHeaders } from './read';

const api = loadDescription();
const headers = readHeaders();
const missingEnums = new Set<string>();

const OBJECTS =
  /^(Evas_Object|Eo|Efl_Canvas_Object|Efl_Ui_\w+|Elm_\w+|Edje_Object|Evas_(Box|Table|Grid|Text\w*|Line))$/;
const ITEMS = /^Elm_(\w+_)?Item$/;

/** The class whose prefix fits the function best, or that class's item. */
function classFor(name: string, wantItem: boolean): string | undefined {
  const fitting = [...api.classes.values()]
    .filter((entry) => entry.kind !== 'singleton' && entry.name.endsWith('Item') === wantItem)
    .flatMap((entry) => entry.prefixes.map((prefix) => ({ entry, prefix: prefix.replace(/item_$/, '') })))
    .filter(({ prefix }) => name.startsWith(prefix));
  return fitting.sort((a, b) => b.prefix.length - a.prefix.length)[0]?.entry.name;
}

/** `?` stands where the headers cannot say, and does not parse until someone has decided. */
function draftType(cType: string, name: string, isSelf: boolean): string {
  const type = withoutConst(cType);
  const scalar = scalarOf(headers, type);
  const pointee = type.replace(/ \*$/, '');
  if (scalar === 'enum' && !api.enums.has(type)) missingEnums.add(type);
  if (scalar === 'enum' || api.callbacks.has(type)) return type;
  if (type === 'Evas_Coord') return 'Coord';
  if (scalar !== 'pointer' && scalar !== 'struct') return scalar;
  if (pointee === 'char' || pointee === 'Eina_Stringshare') return 'string';
  if (pointee === 'Evas' || pointee === 'Evas_Canvas') return 'Canvas';
  if (api.structs.has(pointee)) return pointee;
  if (ITEMS.test(pointee)) return classFor(name, true) ?? 'Item';
  if (OBJECTS.test(pointee) && (scalarOf(headers, pointee) !== 'struct' || isEoStruct(pointee))) {
    return (isSelf && classFor(name, false)) || 'EvasObject';
  }
  return `?${type}`;
}

function isEoStruct(type: string): boolean {
  const underlying = headers.typedefs[type];
  return type === 'Eo' || (underlying !== undefined && underlying !== type && isEoStruct(underlying));
}

function draftParam({ name, type }: CParam, fn: string, index: number): string {
  const pointee = withoutConst(type).replace(/ ?\*$/, '');
  if (pointee === 'void' && name.includes('data')) return 'data';
  if (name === 'parent' && fn.startsWith('elm_') && fn.endsWith('_add')) return 'parent: Widget';
  const isOut =
    type.endsWith('*') && !['char', 'void'].includes(pointee) && scalarOf(headers, pointee) !== 'struct';
  return isOut
    ? `out ${name}: ${draftType(pointee, fn, false)}`
    : `${name}: ${draftType(type, fn, index === 0)}`;
}

function draftFunction(name: string): string {
  const { result, params, deprecated, variadic } = headers.functions[name] ?? process.exit(1);
  if (variadic) return `skip ${name}: takes a variable number of arguments`;
  const made = name.endsWith('_add');
  const type = draftType(result, name, made);
  const isPointer = result.includes('*') && !made;
  const freed = /^char \*/.test(result) ? ' @free' : '';
  const tail =
    (type === 'void' ? '' : `: ${type}${isPointer ? '?' : ''}${freed}`) + (deprecated ? ' @c' : '');
  return `fn ${name}(${params.map((param, index) => draftParam(param, name, index)).join(', ')})${tail}`;
}

function draftEnum(name: string): string {
  const members = headers.enums[name] ?? [];
  let prefix = (members[0]?.[0] ?? '').replace(/[^_]*$/, '');
  while (members.some(([member]) => !member.startsWith(prefix))) prefix = prefix.replace(/[^_]*_$/, '');
  const cells = members.map(
    ([member, value]) => `${member.endsWith('_LAST') ? '!' : ''}${member.slice(prefix.length)}=${value}`,
  );
  const rows = `${cells.join(' ')} `.match(/.{1,104} /g) ?? [];
  return [`enum ${name} ${prefix}`, ...rows.map((row) => `  ${row.trim()}`)].join('\n');
}

const patterns = process.argv.slice(2);
const wanted = (name: string) => patterns.some((pattern) => matchesPattern(name, pattern));
const isSkipped = (name: string) => [...api.skips.keys()].some((pattern) => matchesPattern(name, pattern));
const functions = Object.keys(headers.functions)
  .filter((name) => wanted(name) && !api.functions.has(name) && !isSkipped(name))
  .sort()
  .map(draftFunction);
for (const name of Object.keys(headers.enums))
  if (wanted(name) && !api.enums.has(name)) missingEnums.add(name);
console.log([...[...missingEnums].map(draftEnum), '', ...functions].join('\n').trim());
