// Building the addon with node-gyp. Also runs inside an installed package, so it needs no dev dependency.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { nativeSources } from './native-sources.js';
import { ROOT } from './run.js';

const makefile = join(ROOT, 'build/node_efl.target.mk');

function isConfigured() {
  if (!existsSync(makefile) || statSync(makefile).mtimeMs < statSync(join(ROOT, 'binding.gyp')).mtimeMs)
    return false;
  const listed = readFileSync(makefile, 'utf8').match(/(?<=\/)native\/\S+(?=\.o\b)/g) ?? [];
  return (
    listed
      .map((name) => `${name}.cc`)
      .sort()
      .join() === nativeSources().join()
  );
}

/** What the build needs and this machine lacks, if anything. */
export function missingTool() {
  /** @param {string} command @param {string} argument */
  const works = (command, argument) => spawnSync(command, [argument], { stdio: 'ignore' }).status === 0;
  if (process.platform !== 'linux') return 'Linux';
  if (!works('pkg-config', 'elementary')) return "EFL's headers";
  return works('make', '--version') && (process.env.CXX || works('c++', '--version'))
    ? undefined
    : 'a C++ compiler';
}

/** Compiles what changed, and says whether that worked. npm puts node-gyp on the path of its scripts. */
export function buildAddon() {
  // With the headers that came with this Node, node-gyp downloads nothing.
  const prefix = resolve(process.execPath, '../..');
  const headers = existsSync(join(prefix, 'include/node/common.gypi')) ? [`--nodedir=${prefix}`] : [];
  const steps = isConfigured() ? ['build'] : ['configure', 'build'];
  const args = [...steps, ...headers, '--jobs=max', '--loglevel=error'];
  return (
    spawnSync('node-gyp', args, {
      cwd: ROOT,
      stdio: 'inherit',
      env: { ...process.env, MAKEFLAGS: '--silent' },
    }).status === 0
  );
}
