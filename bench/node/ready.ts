import { createRequire } from 'node:module';

/** Tells the runner. `process.stdout`, and `node:fs` as an ES module, would first load Node's streams. */
export function ready(): void {
  (createRequire(import.meta.url)('node:fs') as typeof import('node:fs')).writeSync(1, '{}\n');
}
