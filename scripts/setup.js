// Takes a fresh checkout to a built one: system packages, npm packages, then the build.
// Only this checkout's own commands run it. Installing node-efl as a dependency never does.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, runScript } from './run.js';
import { installSystemPackages } from './system-packages.js';

installSystemPackages(process.argv.slice(2));

const installed = join(ROOT, 'node_modules/.package-lock.json');
if (
  !existsSync(installed) ||
  statSync(installed).mtimeMs < statSync(join(ROOT, 'package-lock.json')).mtimeMs
) {
  console.log('Installing npm packages.');
  npm(['ci', '--ignore-scripts', '--no-audit', '--no-fund']);
}
runScript('build');
