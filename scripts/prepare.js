// Makes all that the package carries. npm runs it before packing, and for an install from git.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon, missingTool } from './addon.js';
import { ROOT, runScript } from './run.js';

for (const script of ['generate', 'build:js', 'build:types']) runScript(script);

const folder = join(ROOT, 'prebuilds', `${process.platform}-${process.arch}`);
rmSync(folder, { recursive: true, force: true });
if (!missingTool() && buildAddon()) {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(ROOT, 'build/Release/node_efl.node'), join(folder, 'node_efl.node'));
  spawnSync('strip', ['--strip-unneeded', join(folder, 'node_efl.node')]);
}
