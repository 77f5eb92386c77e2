// Takes a fresh checkout to a built one: system packages, npm packages, then the build.
// Only this checkout's own commands run it. Installing node-efl as a dependency never does.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, runScript } from './run.js';
import { installSystemPackages } from './system-packages.js';

// The library runs on any Node 20. The bundler and mocha need `require` of ES modules.
if (!process.features.require_module) {
  console.error(`Building node-efl needs Node 20.19, 22.12 or later, and this is ${process.version}.`);
  process.exit(1);
}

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
