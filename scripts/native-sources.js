// Prints the addon's source files, for binding.gyp.
import { readdirSync } from 'node:fs';

const files = readdirSync('native', { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.cc'),
);
console.log(
  files
    .sort()
    .map((name) => `native/${name}`)
    .join('\n'),
);
