import { mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** A new folder with these files. It lies in the run's own home, which is removed at exit. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(homedir(), 'files ')));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
