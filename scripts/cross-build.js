// Cross-builds the addon for 32-bit ARM into prebuilds/linux-arm, where the loader and `npm pack` find it.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, run, runScript } from './run.js';

const { values, positionals } = parseArgs({
  options: { triplet: { type: 'string', default: 'arm-linux-gnueabihf' } },
  allowPositionals: true,
});
const [sysroot] = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if (!sysroot || !existsSync(join(sysroot, 'usr/include/elementary-1'))) {
  if (sysroot)
    console.error(`${sysroot} has no usr/include/elementary-1, so it is not a sysroot with EFL's headers.`);
  console.error('Usage: npm run build:armhf -- SYSROOT [--triplet arm-linux-gnueabihf]');
  process.exit(2);
}

const [work, output] = [join(ROOT, 'build-arm'), join(ROOT, 'prebuilds/linux-arm')];
runScript('generate');
// CMake keeps the first compiler and sysroot that a folder was configured with.
rmSync(work, { recursive: true, force: true });
run('cmake', [
  `-B${work}`,
  `-DCMAKE_TOOLCHAIN_FILE=${join(ROOT, 'cmake/armhf.toolchain.cmake')}`,
  `-DNODE_EFL_SYSROOT=${sysroot}`,
  `-DNODE_EFL_TRIPLET=${values.triplet}`,
]);
run('cmake', ['--build', work, '--parallel', String(availableParallelism())]);
mkdirSync(output, { recursive: true });
run(`${values.triplet}-strip`, [
  '--strip-unneeded',
  '-o',
  join(output, 'node_efl.node'),
  join(work, 'node_efl.node'),
]);
console.log(`Built ${join(output, 'node_efl.node')}`);
