import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

/** The addon's source files, from the project's root. binding.gyp reads them from here. */
export const nativeSources = () =>
  readdirSync(join(ROOT, 'native'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.cc'))
    .map((name) => `native/${name}`)
    .sort();
