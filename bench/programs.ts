// Builds the programs that are measured, and gives them a place to run.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { startXvfb } from '../lib/testing/xvfb';
import { ROOT } from '../scripts/run.js';

export type Language = 'c' | 'node' | 'python';
export type Program = 'app' | 'cases' | 'empty';

const SOURCES = join(ROOT, 'bench');
export const BUILT = join(ROOT, 'build-bench');
const PYTHON = process.env.PYTHON ?? 'python3';

export const eflVersion = (): string => pkgConfig('--modversion', 'elementary').join('');

const pkgConfig = (...args: string[]): string[] =>
  execFileSync('pkg-config', args, { encoding: 'utf8' }).trim().split(/\s+/);

export async function buildPrograms(): Promise<void> {
  mkdirSync(BUILT, { recursive: true });
  const flags = [
    '-O2',
    '-Wall',
    '-Wl,--as-needed',
    ...pkgConfig('--cflags', '--libs', 'elementary', 'efreet'),
  ];
  for (const name of ['app', 'cases']) {
    const files = [join(SOURCES, `c/${name}.c`), '-o', join(BUILT, name)];
    execFileSync(process.env.CC ?? 'cc', [...files, ...flags], { stdio: 'inherit' });
  }
  // Plain JavaScript, so that no TypeScript loader is measured.
  for (const name of ['app', 'cases', 'empty']) {
    await build({
      input: join(SOURCES, `node/${name}.ts`),
      platform: 'node',
      external: /^node-efl/,
      output: { file: join(BUILT, `${name}.mjs`) },
    });
  }
}

export const hasPythonEfl = (): boolean =>
  spawnSync(PYTHON, ['-c', 'import efl.elementary'], { stdio: 'ignore' }).status === 0;

export function commandOf(language: Language, program: Program): [string, ...string[]] {
  if (language === 'c') return [join(BUILT, program)];
  if (language === 'python') return [PYTHON, '-B', join(SOURCES, `python/${program}.py`)];
  return [process.execPath, join(BUILT, `${program}.mjs`)];
}

/** Gives every program the same private X server and an empty home, so that no setting of the user's counts. */
export async function isolate(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'node-efl-bench-'));
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  for (const name of Object.keys(process.env)) {
    // Some of Node's, such as NODE_EXTRA_CA_CERTS, slow its start and so would flatter the ratio.
    if (/^(ELM|XDG|WAYLAND|NODE)_/.test(name)) delete process.env[name];
  }
  Object.assign(process.env, {
    HOME: home,
    XDG_RUNTIME_DIR: home,
    DISPLAY: await startXvfb([800, 800]),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, 'no-bus')}`,
    ECORE_ANIMATOR_SKIP: '1',
    ECORE_NO_SYSTEM_MODULES: '1',
    EINA_LOG_BACKTRACE: '-1',
    ELM_PROFILE: 'standard',
    NODE_EFL_BACKEND: 'native',
  });
}
