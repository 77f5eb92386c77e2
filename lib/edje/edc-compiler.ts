import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { EflError } from '../../binding/runtime/errors';
import { loadError } from '../files/paths';
import { explainEdcErrors } from './edc-errors';
import type { EdcSource } from './edc-sources';

const TIME_LIMIT_MS = 300_000;
const ASSET_SUBFOLDERS = ['.', 'images', 'fonts', 'sounds'];
const ASSET_OPTIONS = ['-id', '-fd', '-sd', '-dd', '-vd'];

/** Where images, fonts, sounds and data files are looked for. */
export function assetFolders(sources: EdcSource[]): string[] {
  const folders = new Set(sources.map(({ path }) => dirname(path)));
  return [...folders].flatMap((folder) => ASSET_SUBFOLDERS.map((name) => join(folder, name)));
}

/** Compiles in the empty folder `workshop`. Gives the .edj there, and the assets that went into it. */
export function runEdjeCc(
  main: string,
  sources: EdcSource[],
  workshop: string,
): { edj: string; assets: string[] } {
  for (const { alias, text } of sources) writeFileSync(join(workshop, alias), text);
  const folders = assetFolders(sources).flatMap((folder) =>
    ASSET_OPTIONS.flatMap((option) => [option, folder]),
  );
  const args = [...folders, '-no-save', '-fastcomp', '-w', 'used.txt', sources[0]?.alias ?? '', 'out.edj'];
  const { error, status, signal, stdout, stderr } = spawnSync('edje_cc', args, {
    cwd: workshop,
    // It puts the names of its temporary files in shell commands too.
    env: { ...process.env, TMPDIR: '.', EINA_LOG_BACKTRACE: '-1' },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw loadError(
      main,
      'edje_cc is not installed. Install it (libedje-bin on Debian), or load a compiled .edj.',
    );
  }
  if (status !== 0) {
    const reason = error?.message ?? explainEdcErrors(`${stdout}\n${stderr}`, sources);
    throw new EflError(
      'ERR_EFL_LOAD',
      `Cannot compile ${main}:\n${reason || `edje_cc ended with ${signal ?? status}`}`,
    );
  }
  const used = readFileSync(join(workshop, 'used.txt'), 'utf8').split('\n').filter(Boolean);
  const assets = used.map((path) => resolve(workshop, path)).filter((path) => !path.startsWith(workshop));
  return { edj: join(workshop, 'out.edj'), assets: [...new Set(assets)].sort() };
}
