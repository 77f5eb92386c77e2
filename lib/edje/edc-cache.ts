import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { unreadable } from '../files/paths';
import { assetFolders, runEdjeCc } from './edc-compiler';
import { type EdcSource, readEdcSources } from './edc-sources';

// An entry is `<hash of the sources>.assets`, which lists what edje_cc read for them, and
// `<hash of the sources and those assets>.edj`. Each arrives by a rename, so no process sees half of one.

/** A file changed this recently may change again without its time stamp moving. */
const SETTLED_MS = 2000;

const recent = new Map<string, { edj: string; inputs: string[]; stamp: string }>();
let spareFolder: string | undefined;

function cacheFolder(): string {
  try {
    const folder = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'node-efl', 'edje');
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    if (spareFolder) return spareFolder;
    const folder = mkdtempSync(join(tmpdir(), 'node-efl-edje-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return (spareFolder = folder);
  }
}

function digest(texts: string[], files: string[]): string {
  const hash = createHash('sha256').update(JSON.stringify(texts));
  for (const path of files) {
    const bytes = unreadable(path) ? Buffer.of() : readFileSync(path);
    hash.update(`\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex').slice(0, 32);
}

/** The files that the sources' strings name. edje_cc does not list data files among what it read. */
function namedFiles(sources: EdcSource[]): string[] {
  const names = new Set(sources.flatMap(({ text }) => text.match(/(?<=")[^"\n]+\.\w+(?=")/g) ?? []));
  const paths = assetFolders(sources).flatMap((folder) => [...names].map((name) => resolve(folder, name)));
  return paths.filter((path) => !unreadable(path));
}

function findOrCompile(main: string): { edj: string; inputs: string[] } {
  const [folder, home, sources] = [cacheFolder(), dirname(main), readEdcSources(main)];
  const named = namedFiles(sources);
  const key = digest(
    [...sources.map(({ text }) => text), ...named.map((path) => relative(home, path))],
    named,
  );
  const list = join(folder, `${key}.assets`);
  const entry = (assets: string[]) => ({
    edj: join(folder, `${digest([key], assets)}.edj`),
    inputs: [...sources.map(({ path }) => path), ...named, ...assets],
  });
  if (existsSync(list)) {
    const listed = readFileSync(list, 'utf8').split('\n').filter(Boolean);
    const cached = entry(listed.map((path) => resolve(home, path)));
    if (!unreadable(cached.edj)) return cached;
  }
  const workshop = realpathSync(mkdtempSync(join(folder, 'compiling-')));
  try {
    const { edj, assets } = runEdjeCc(main, sources, workshop);
    const made = entry(assets);
    renameSync(edj, made.edj);
    writeFileSync(join(workshop, 'assets'), assets.map((path) => relative(home, path)).join('\n'));
    renameSync(join(workshop, 'assets'), list);
    return made;
  } finally {
    rmSync(workshop, { recursive: true, force: true });
  }
}

const changeTimes = (paths: string[]): number[] =>
  paths.map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? Infinity);

/** The .edj for the .edc at an absolute path, compiled only if no process has compiled the same content. */
export function compileEdc(main: string): string {
  const known = recent.get(main);
  if (known && known.stamp === changeTimes(known.inputs).join() && existsSync(known.edj)) return known.edj;
  const settled = Date.now() - SETTLED_MS;
  const { edj, inputs } = findOrCompile(main);
  const times = changeTimes(inputs);
  if (times.every((time) => time < settled)) recent.set(main, { edj, inputs, stamp: times.join() });
  return edj;
}
