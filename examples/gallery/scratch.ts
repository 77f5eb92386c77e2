import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

/** A path in a folder that is removed when the program ends. */
export function scratchPath(name: string): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'gallery-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  return join(folder, name);
}
