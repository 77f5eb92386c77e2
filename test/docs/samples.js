// Finds the code samples in the manual and in doc comments.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as classes from 'node-efl';
import * as kit from 'node-efl/testing';
import { ROOT } from '../support/program.js';

/** What a fragment may use without making it. */
const FREE_VARIABLES = { win: 'Window', nav: 'Naviframe', parent: 'Widget' };

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending) && !name.startsWith('generated'))
    .map((name) => `${folder}/${name}`);

function find(files, pattern, margin) {
  return files.flatMap((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8');
    return [...text.matchAll(pattern)].map((found) => ({
      where: `${file}:${text.slice(0, found.index).split('\n').length}`,
      code: found[1].replace(margin, ''),
    }));
  });
}

export const manualSamples = () =>
  find(['README.md', ...filesIn('docs', '.md')], /^```(?:ts|js)\n(.*?)^```/gms, /^$/);

export const commentSamples = () => [
  ...find(filesIn('lib', '.ts'), /@example\n((?: *\*(?!\/| @).*\n)+)/g, /^ *\* ?/gm),
  ...find(filesIn('binding/api', '.api'), /@example\n((?: +>(?! @).*\n)+)/g, /^ +> ?/gm),
];

const declares = (code, name) =>
  new RegExp(
    `\\b(const|let|class|function|interface|type) ${name}\\b|import [^;]*\\b${name}\\b[^;]* from`,
  ).test(code);
const uses = (code, name) => new RegExp(`(?<![.\\w'])${name}\\b(?!:)`).test(code) && !declares(code, name);

/** A sample is complete if it imports from node-efl, and needs nothing else from the page around it. */
export const isComplete = ({ code }) =>
  /from 'node-efl/.test(code) &&
  !/from '\./.test(code) &&
  !Object.keys(FREE_VARIABLES).some((name) => uses(code, name));

/** The sample as a module. A fragment gets the imports and variables that it lacks, on its first line. */
export function asModule(sample) {
  const { code } = sample;
  if (isComplete(sample)) return code;
  const importUsed = (module, from) =>
    `import { ${Object.keys(module).filter((name) => uses(code, name) && !(name in globalThis && module === kit))} } from '${from}';`;
  const variables = Object.entries(FREE_VARIABLES).filter(
    ([name]) => !new RegExp(`^(const|let) ${name}\\b`, 'm').test(code),
  );
  return [
    importUsed(classes, 'node-efl'),
    importUsed(kit, 'node-efl/testing'),
    uses(code, 'c') ? "import * as c from 'node-efl/c';" : '',
    ...variables.map(([name, type]) => `declare const ${name}: import('node-efl').${type};`),
    code,
  ].join(' ');
}
