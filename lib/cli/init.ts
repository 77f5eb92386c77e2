import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE_ROOT } from '../../binding/runtime/loader';
import { type Command, ownVersion, readManifest, UsageError } from './command';

/** This same node-efl, as a dependency: the checkout, tarball or git URL that it came from, or its version. */
function ownSource(): string {
  if (basename(dirname(PACKAGE_ROOT)) !== 'node_modules') return `file:${PACKAGE_ROOT}`;
  const project = resolve(PACKAGE_ROOT, '../..');
  const manifest = existsSync(join(project, 'package.json')) ? readManifest(project) : {};
  const spec = manifest.dependencies?.['node-efl'] ?? manifest.devDependencies?.['node-efl'] ?? '';
  if (spec.startsWith('file:')) return `file:${resolve(project, spec.slice('file:'.length))}`;
  return spec.includes(':') ? spec : `^${ownVersion()}`;
}

function manifestFor(folder: string): object {
  const { dependencies, devDependencies } = readManifest(PACKAGE_ROOT);
  const name = basename(folder)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  return {
    name: name || 'app',
    private: true,
    type: 'module',
    scripts: { start: 'node-efl run src/main.ts', test: 'tsx --test test/*.test.ts', typecheck: 'tsc' },
    dependencies: { 'node-efl': ownSource() },
    devDependencies: {
      '@types/node': devDependencies?.['@types/node'],
      tsx: dependencies?.tsx,
      typescript: devDependencies?.typescript,
    },
  };
}

export const init: Command = {
  summary: 'Make a small TypeScript app with a UI test.',
  help: 'Usage: node-efl init DIR\n\nMakes a small TypeScript app with a passing UI test in DIR, which must be new or empty.',
  run(args) {
    const [given, extra] = parseArgs({ args, allowPositionals: true }).positionals;
    if (!given || extra) throw new UsageError('init takes one folder: node-efl init my-app');
    const folder = resolve(given);
    const present = existsSync(folder) ? readdirSync(folder).filter((name) => name !== '.git') : [];
    if (present.length > 0)
      throw new UsageError(`${given} is not empty (it has ${present[0]}), so nothing was written`);

    cpSync(join(PACKAGE_ROOT, 'template'), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifestFor(folder), null, 2)}\n`);
    // npm leaves a file of this name out of a package, so the template cannot carry it.
    writeFileSync(join(folder, '.gitignore'), 'node_modules\n');
    console.log(`Made ${folder}. In that folder:\n\n  npm install\n  npm start\n  npm test`);
    return 0;
  },
};
