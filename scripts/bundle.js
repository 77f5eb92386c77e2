// Bundles lib into dist. The code is CommonJS, and each .mjs re-exports it, so `import` and `require`
// share one instance. A few large files also load much faster than hundreds of small ones.
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { ROOT } from './run.js';

const DIST = join(ROOT, 'dist');
const ENTRIES = { index: 'lib/index', c: 'lib/c', testing: 'lib/testing/index' };
/** Loaded by path, and never imported by users. */
const PRIVATE_ENTRIES = { fallback: 'lib/fallback/index', cli: 'lib/cli/main', preview: 'lib/cli/preview' };

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST)) if (name !== 'types') rmSync(join(DIST, name), { recursive: true });

const { output } = await build({
  cwd: ROOT,
  input: Object.fromEntries(
    Object.entries({ ...ENTRIES, ...PRIVATE_ENTRIES }).map(([name, path]) => [name, `${path}.ts`]),
  ),
  platform: 'node',
  external: (id) => /^[@\w]/.test(id) && !id.startsWith('lib/'),
  output: { dir: DIST, format: 'cjs', chunkFileNames: 'shared-[name].js', comments: false, strict: true },
});

chmodSync(join(DIST, 'cli.js'), 0o755);
writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
for (const [name, path] of Object.entries(ENTRIES)) {
  const chunk = output.find(({ fileName }) => fileName === `${name}.js`);
  const names = chunk?.type === 'chunk' ? chunk.exports : [];
  writeFileSync(
    join(DIST, `${name}.mjs`),
    `import { createRequire } from 'node:module';\n\n` +
      `export const {\n  ${names.join(',\n  ')},\n} = createRequire(import.meta.url)('./${name}.js');\n`,
  );
  writeFileSync(join(DIST, `${name}.d.ts`), `export * from './types/${path}.js';\n`);
  writeFileSync(join(DIST, `${name}.d.mts`), `export * from './${name}.js';\n`);
}
