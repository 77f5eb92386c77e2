// Bundles lib into dist. The code is CommonJS, and each .mjs re-exports it, so `import` and `require`
// share one instance. A few large files also load much faster than hundreds of small ones.
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { builtOnUse, quickStart } from './quick-start.js';
import { ROOT, run } from './run.js';

const DIST = join(ROOT, 'dist');
const ENTRIES = { index: 'lib/index', c: 'lib/c', testing: 'lib/testing/index' };
/** Loaded by path, and never imported by users. */
const PRIVATE_ENTRIES = {
  fallback: 'lib/fallback/index',
  cli: 'lib/cli/main',
  preview: 'lib/cli/preview',
  'code-cache': 'lib/core/code-cache',
};

/** @type {import('rolldown').InputOptions} */
const common = {
  cwd: ROOT,
  platform: 'node',
  external: (id) => /^[@\w]/.test(id) && !id.startsWith('lib/') && !id.startsWith(ROOT),
};

/**
 * @param {import('rolldown').RolldownOutput} bundle
 * @param {string} name
 */
const exportsOf = ({ output }, name) =>
  output.flatMap((file) => (file.type === 'chunk' && file.fileName === `${name}.js` ? file.exports : []));

mkdirSync(DIST, { recursive: true });
for (const name of readdirSync(DIST)) if (name !== 'types') rmSync(join(DIST, name), { recursive: true });

// A first pass finds what belongs in core.js: all that `node-efl` and `node-efl/c` import.
const trial = await build({ ...common, input: [`${ENTRIES.index}.ts`, `${ENTRIES.c}.ts`], write: false });
const cNames = exportsOf(trial, 'c');
const core = new Set(
  trial.output.flatMap((file) =>
    file.type === 'chunk' ? file.moduleIds.filter((id) => id !== file.facadeModuleId) : [],
  ),
).add('\0c-values');

const paths = Object.entries({ ...ENTRIES, ...PRIVATE_ENTRIES }).map(([name, path]) => [name, `${path}.ts`]);
const bundle = await build({
  ...common,
  input: { ...Object.fromEntries(paths), c: '\0c' },
  plugins: [builtOnUse('c', join(ROOT, `${ENTRIES.c}.ts`), cNames), quickStart],
  output: {
    dir: DIST,
    format: 'cjs',
    codeSplitting: { groups: [{ name: 'core', test: (id) => core.has(id) }] },
    chunkFileNames: ({ name }) => (name === 'core' ? 'core.js' : 'shared-[name].js'),
    // One character beyond Latin-1 would make V8 hold the whole source at two bytes each.
    charset: 'ascii',
    comments: false,
    strict: true,
  },
});

chmodSync(join(DIST, 'cli.js'), 0o755);
writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
const coreNames = new Set(exportsOf(bundle, 'core'));
for (const [name, path] of Object.entries(ENTRIES)) {
  const names = name === 'c' ? cNames : exportsOf(bundle, name);
  // index.js only copies from the core, and one file less is milliseconds.
  const isInCore = name === 'index' && names.every((one) => coreNames.has(one));
  const source = isInCore ? "('./code-cache.js').loadCore()" : `('./${name}.js')`;
  writeFileSync(
    join(DIST, `${name}.mjs`),
    `import { createRequire } from 'node:module';\n\n` +
      `export const {\n  ${names.join(',\n  ')},\n} = createRequire(import.meta.url)${source};\n`,
  );
  writeFileSync(join(DIST, `${name}.d.ts`), `export * from './types/${path}.js';\n`);
  writeFileSync(join(DIST, `${name}.d.mts`), `export * from './${name}.js';\n`);
}
run(process.execPath, [join(ROOT, 'scripts/write-cache.js')]);
