import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Line } from './line';
import type { Class, Declaration, Description, EnumMember, Signature, TypeRef } from './model';

const API_FOLDER = fileURLToPath(new URL('../api', import.meta.url));
const VOID: TypeRef = { name: 'void', nullable: false, marks: new Map() };

/** An unindented line and the indented lines under it. */
interface Block {
  head: Line;
  body: Line[];
  doc: string[];
}

function splitBlocks(text: string, file: string): Block[] {
  const blocks: Block[] = [];
  text.split('\n').forEach((raw, index) => {
    if (/^\s*(#|$)/.test(raw)) return;
    const line = new Line(raw, `${file}:${index + 1}`);
    if (/^\S/.test(raw)) return void blocks.push({ head: line, body: [], doc: [] });
    const block = blocks.at(-1) ?? line.fail('an indented line belongs under a declaration');
    const doc = /^\s+> ?(.*)/.exec(raw);
    if (doc) block.doc.push(doc[1] ?? '');
    else block.body.push(line);
  });
  return blocks;
}

function signature(base: Declaration, head: Line): Signature {
  const params = head.params();
  const { type, marks } = head.typeAndMarks();
  return { ...base, params, result: type ?? VOID, marks };
}

function enumMembers(line: Line): EnumMember[] {
  const members = [];
  for (let found; (found = line.match(/(!?)(\w+)=(-?\w+)/));) {
    members.push({ name: found[2] ?? '', value: Number(found[3]), sentinel: found[1] === '!' });
  }
  return members;
}

function classLine(target: Class, line: Line): void {
  const keyword = line.word();
  const lists = { eo: target.eo, with: target.traits, prefix: target.prefixes };
  if (keyword === 'create' || keyword === 'delete') target[keyword] = line.word();
  else if (keyword in lists) lists[keyword as keyof typeof lists].push(...line.rest().split(/\s+/));
  else if (keyword === 'signal') {
    const name = line.expect(/"([^"]+)"/, 'a quoted signal name');
    const { type, marks } = line.typeAndMarks();
    target.signals.push({ name, payload: type, marks, doc: line.match(/>/) ? [line.rest()] : [] });
  } else line.fail(`unknown line "${keyword}" in a class`);
}

function declare<T extends Declaration>(table: Map<string, T>, entry: T): void {
  const earlier = table.get(entry.name);
  if (earlier) throw new SyntaxError(`${entry.where}: ${entry.name} is already declared at ${earlier.where}`);
  table.set(entry.name, entry);
}

function addBlock(api: Description, { head, body, doc }: Block, module: string): void {
  const keyword = head.word();
  const name = head.expect(/[\w*]+/, 'a name');
  const base: Declaration = { name, module, where: head.where, marks: new Map(), doc };
  switch (keyword) {
    case 'fn':
      return declare(api.functions, signature(base, head));
    case 'callback':
      return declare(api.callbacks, signature(base, head));
    case 'alias':
      head.expect(/=/, '"="');
      return declare(api.aliases, { ...base, type: head.type() });
    case 'const':
      head.expect(/=/, '"="');
      return declare(api.constants, { ...base, value: head.rest() });
    case 'skip':
      head.expect(/:/, '":" and a reason');
      return declare(api.skips, { ...base, reason: head.rest() });
    case 'enum':
    case 'flags': {
      const prefix = head.word();
      const marks = head.marks();
      const members = [head, ...body].flatMap(enumMembers);
      return declare(api.enums, { ...base, marks, prefix, flags: keyword === 'flags', members });
    }
    case 'struct': {
      const fields = body.map((line) => ({
        name: line.expect(/([\w.]+)\s*:/, 'a field'),
        type: line.type(),
        expression: line.match(/=/) && line.rest(),
      }));
      return declare(api.structs, { ...base, marks: head.marks(), fields });
    }
    case 'class':
    case 'trait':
    case 'singleton': {
      const parent = head.match(/:/) && head.word();
      const lists = { eo: [], traits: [], prefixes: [], signals: [] };
      const target: Class = { ...base, ...lists, kind: keyword, parent, marks: head.marks() };
      body.forEach((line) => classLine(target, line));
      return declare(api.classes, target);
    }
    default:
      head.fail(`unknown declaration "${keyword}"`);
  }
}

function parentsFirst(classes: Map<string, Class>): Map<string, Class> {
  const sorted = new Map<string, Class>();
  const visit = (entry: Class): void => {
    for (const name of entry.parent ? [entry.parent, ...entry.traits] : entry.traits) {
      const earlier = classes.get(name);
      if (!earlier) throw new SyntaxError(`${entry.where}: unknown class ${name}`);
      visit(earlier);
    }
    sorted.set(entry.name, entry);
  };
  classes.forEach(visit);
  return sorted;
}

/** Parses description files, given as file name to text. */
export function parseDescription(files: Record<string, string>): Description {
  const api: Description = {
    functions: new Map(),
    callbacks: new Map(),
    enums: new Map(),
    structs: new Map(),
    classes: new Map(),
    aliases: new Map(),
    constants: new Map(),
    skips: new Map(),
  };
  for (const [file, text] of Object.entries(files)) {
    for (const block of splitBlocks(text, file)) {
      addBlock(api, block, basename(file, '.api'));
      for (const line of [block.head, ...block.body]) line.end();
    }
  }
  return { ...api, classes: parentsFirst(api.classes) };
}

/** The project's own description, from `binding/api`. */
export function loadDescription(): Description {
  const names = readdirSync(API_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.api'))
    .sort();
  return parseDescription(
    Object.fromEntries(
      names.map((name) => [`binding/api/${name}`, readFileSync(join(API_FOLDER, name), 'utf8')]),
    ),
  );
}
