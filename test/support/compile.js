import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const outputs = mkdtempSync(join(tmpdir(), 'node-efl-c-'));
process.once('exit', () => rmSync(outputs, { recursive: true, force: true }));

/** Compiles a C file against pkg-config `packages`, into a folder that goes at exit. Gives the output's path. */
export function compileC(source, name, { packages, flags = [] }) {
  const folder = mkdtempSync(join(outputs, 'build-'));
  const libraries = execFileSync('pkg-config', ['--cflags', '--libs', ...packages], { encoding: 'utf8' });
  const output = join(folder, name);
  execFileSync('cc', [fileURLToPath(source), '-o', output, ...flags, ...libraries.trim().split(/\s+/)]);
  return output;
}
