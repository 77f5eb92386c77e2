// Parsing the bundle's core would take longer than starting EFL, so V8's compiled form of it is kept beside it.
// This file is a bundle of its own, and must import nothing of the core.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

const CORE = `${__dirname}/core.js`;
const CACHE = `${__dirname}/core-${process.versions.v8}-${process.arch}.cache`;
/** Unpacking gives the two files slightly different dates. */
const SAME_AGE_MS = 5000;

let core: object | undefined;

// The bundle is ASCII, and Latin-1 needs no decoding.
const compile = (cachedData?: Buffer) =>
  new Script(readFileSync(CORE, 'latin1'), { filename: CORE, cachedData });

function run(script: Script): object {
  // With no prototype it starts as a hash table, which takes hundreds of names faster.
  const exports = Object.create(null) as object;
  (script.runInThisContext() as (...scope: unknown[]) => void)(exports, require, CORE, __dirname);
  return exports;
}

/** For this version of Node. What `exercise` runs of the core is kept in compiled form too. */
export async function writeCache(exercise: () => Promise<void>): Promise<void> {
  const script = compile();
  core = run(script);
  await exercise();
  writeFileSync(CACHE, script.createCachedData());
}

function cacheApplies(): boolean {
  // A sandbox, such as Jest's, has globals of its own, which only its `require` can give to the core.
  if (!(Script instanceof Function)) return false;
  // V8 compares only the source's length, and so would miss some edits.
  const cache = statSync(CACHE, { throwIfNoEntry: false });
  return cache !== undefined && statSync(CORE).mtimeMs < cache.mtimeMs + SAME_AGE_MS;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports
const load = (): object => (cacheApplies() ? run(compile(readFileSync(CACHE))) : (require(CORE) as object));

/** The other files of the bundle call this in place of `require('./core.js')`. */
export const loadCore = (): object => (core ??= load());
