// Parsing the bundle's core would take longer than starting EFL, so V8's compiled form of it is kept beside it.
// This file is a bundle of its own, and must import nothing of the core.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { compileFunction, type CompileFunctionOptions } from 'node:vm';

const CORE = `${__dirname}/core.js`;
const CACHE = `${__dirname}/core-${process.versions.v8}-${process.arch}.cache`;
/** Unpacking gives the two files slightly different dates. */
const SAME_AGE_MS = 5000;

let core: object | undefined;

// The bundle is ASCII, and Latin-1 needs no decoding.
const compile = (options: CompileFunctionOptions) =>
  compileFunction(readFileSync(CORE, 'latin1'), ['exports', 'require', '__filename', '__dirname'], {
    filename: CORE,
    ...options,
  });

/** For this version of Node. The build calls it, and so does an install. */
export function writeCache(): void {
  writeFileSync(CACHE, compile({ produceCachedData: true }).cachedData ?? '');
}

function cacheApplies(): boolean {
  // A sandbox, such as Jest's, has globals of its own, which only its `require` can give to the core.
  if (!(compileFunction instanceof Function)) return false;
  // V8 compares only the source's length, and so would miss some edits.
  const cache = statSync(CACHE, { throwIfNoEntry: false });
  return cache !== undefined && statSync(CORE).mtimeMs < cache.mtimeMs + SAME_AGE_MS;
}

function load(): object {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!cacheApplies()) return require(CORE) as object;
  // With no prototype it starts as a hash table, which takes hundreds of names faster.
  const exports = Object.create(null) as object;
  compile({ cachedData: readFileSync(CACHE) })(exports, require, CORE, __dirname);
  return exports;
}

/** The other files of the bundle call this in place of `require('./core.js')`. */
export const loadCore = (): object => (core ??= load());
