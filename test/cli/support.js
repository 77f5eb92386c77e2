import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT, startNode } from '../support/program.js';

export const cli = (args, options) => startNode([join(ROOT, 'dist/cli.js'), ...args], options);

/** A folder that can import node-efl, in the run's private home. `files` are by name. */
export function scratchProject(files = {}) {
  const folder = mkdtempSync(join(homedir(), 'project é '));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/node-efl'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}
