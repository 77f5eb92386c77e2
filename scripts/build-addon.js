// Builds the addon with node-gyp, compiling only what changed.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT, run } from './run.js';

const makefile = join(ROOT, 'build/node_efl.target.mk');

function isConfigured() {
  if (!existsSync(makefile) || statSync(makefile).mtimeMs < statSync(join(ROOT, 'binding.gyp')).mtimeMs)
    return false;
  const listed = readFileSync(makefile, 'utf8').match(/(?<=\/native\/)\S+(?=\.o\b)/g) ?? [];
  const present = readdirSync(join(ROOT, 'native'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.cc'))
    .map((name) => name.slice(0, -'.cc'.length));
  return listed.sort().join() === present.sort().join();
}

// With the headers that came with this Node, node-gyp downloads nothing.
const prefix = resolve(process.execPath, '../..');
const headers = existsSync(join(prefix, 'include/node/common.gypi')) ? [`--nodedir=${prefix}`] : [];
const steps = isConfigured() ? ['build'] : ['configure', 'build'];
run('node-gyp', [...steps, ...headers, '--jobs=max', '--loglevel=error'], {
  MAKEFLAGS: '--silent --no-print-directory',
});
