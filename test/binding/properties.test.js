import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import * as efl from 'node-efl';
import { settle } from 'node-efl/testing';
import { ROOT } from '../support/program.js';
import { importSource, loadDescription } from '../support/source.js';
import { otherValue } from './other-value.js';
import { EXCEPTIONS, VALUES } from './property-values.js';
import { RECIPES, STAND_INS, UNMADE } from './recipes.js';

const api = await loadDescription();
const { membersOf } = await importSource('binding/description/members.ts');
const { camelCase } = await importSource('binding/generator/names.ts');

const classes = [...api.classes.values()].filter(({ kind }) => kind === 'class');

/** The setters that a class adds to its parent's, generated or written by hand, each with the types that it takes. */
function writableProperties(entry) {
  const described = new Map(
    [entry, ...entry.traits.map((name) => api.classes.get(name))]
      .flatMap((owner) => membersOf(api, owner).map((member) => ({ ...member, owner: owner.name })))
      .filter(({ set }) => set)
      .map(({ name, set, owner }) => [
        camelCase(name),
        { owner, types: set.call.inputs.map(({ type }) => type) },
      ]),
  );
  const found = new Map();
  const inherited = (efl[entry.parent] ?? efl.EflObject).prototype;
  for (let level = efl[entry.name].prototype; level !== inherited; level = Object.getPrototypeOf(level)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (set) found.set(name, { name, owner: entry.name, ...described.get(name) });
  }
  return [...found.values()];
}

/** A table's entry for one class, or else for the trait that gives it the property, or else for any class. */
const keyIn = (table, className, { owner, name }) =>
  [`${className}.${name}`, `${owner}.${name}`, name].find((key) => key in table);

/** Floats lose digits in C, and two wrappers look alike unless compared by identity. */
function same(a, b) {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-6;
  if (a instanceof efl.EflObject) return a === b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((one, index) => same(one, b[index]));
  return isDeepStrictEqual(a, b);
}

const shown = (value) => inspect(value, { depth: 1, breakLength: Infinity });

/** Gives `use` a new object of the class, in a window of its own. */
async function withOne(className, use) {
  const win = new efl.Window({ size: [500, 400] });
  const result = await use(RECIPES[STAND_INS[className] ?? className](win), win);
  // Deleted before it has read its folder, a file selector leaves a watcher that logs errors.
  if (className.startsWith('Fileselector')) await settle();
  win.delete();
  return result;
}

/** Sets a property to a value that it does not have. Gives what went wrong, or null. */
const roundTrip = (className, property) =>
  withOne(className, async (object, win) => {
    const { name, types } = property;
    const given = VALUES[keyIn(VALUES, className, property)];
    const chosen = typeof given === 'function' ? await given(object, win) : given;
    const before = object[name];
    const value = chosen ?? (typeof before === 'boolean' ? !before : types && otherValue(types, before));
    if (value === undefined || same(value, before))
      throw new Error(`${className}.${name} needs an entry in VALUES that differs from ${shown(before)}`);
    object[name] = value;
    return same(value, object[name]) ? null : `is ${shown(object[name])}, not ${shown(value)}`;
  });

describe('every class', () => {
  it('has a recipe, a stand-in, or a reason why none can be made', () => {
    const known = [RECIPES, STAND_INS, UNMADE].flatMap(Object.keys);
    expect(known.sort()).to.eql(classes.map(({ name }) => name).sort());
  });

  it('has a doc comment with an example', () => {
    const sources = readdirSync(join(ROOT, 'lib'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readFileSync(join(ROOT, 'lib', name), 'utf8'));
    const documented = sources.flatMap((text) =>
      [...text.matchAll(/@example\n(?: \*.*\n)+? \*\/\nexport (?:abstract )?class (\w+)/g)].map(
        (found) => found[1],
      ),
    );
    expect(classes.map(({ name }) => name).filter((name) => !documented.includes(name))).to.eql([]);
  });

  it('that cannot be made has no writable property that goes untried', () => {
    const untried = classes
      .filter(({ name }) => name in UNMADE)
      .flatMap((entry) => writableProperties(entry).map(({ name }) => `${entry.name}.${name}`));
    expect(untried.filter((key) => !(key in EXCEPTIONS))).to.eql([]);
  });

  it('has the properties that the tables of values and exceptions name', () => {
    const used = classes.flatMap((entry) =>
      writableProperties(entry).flatMap((property) =>
        [VALUES, EXCEPTIONS].map((table) => keyIn(table, entry.name, property)),
      ),
    );
    expect([VALUES, EXCEPTIONS].flatMap(Object.keys).filter((key) => !used.includes(key))).to.eql([]);
  });
});

describe('properties', () => {
  for (const entry of classes.filter(({ name }) => name in RECIPES || name in STAND_INS)) {
    it(`${entry.name} is made, and each keeps a new value`, async () => {
      await withOne(entry.name, (object) => expect(object).to.be.instanceOf(efl[entry.name]));
      const problems = [];
      for (const property of writableProperties(entry)) {
        const problem = await roundTrip(entry.name, property);
        const excepted = keyIn(EXCEPTIONS, entry.name, property) !== undefined;
        if (problem && !excepted) problems.push(`${property.name} ${problem}`);
        if (!problem && excepted) problems.push(`${property.name} works, so it is no exception`);
      }
      expect(problems, problems.join('; ')).to.eql([]);
    });
  }
});
