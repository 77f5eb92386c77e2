import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Window } from 'node-efl';
import { screenshot, settle } from 'node-efl/testing';
import { PNG } from 'pngjs';

export const PARTS = fileURLToPath(new URL('fixtures/parts.edc', import.meta.url));
export const STYLES = fileURLToPath(new URL('fixtures/styles.edc', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'node-efl-files-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes `files` into a new folder, and gives a function from a name to its path. */
export function folderWith(files, prefix = 'case') {
  const folder = mkdtempSync(join(scratch, prefix));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '.') => join(folder, name);
}

/** A PNG of one opaque colour. */
export function png([r, g, b], width = 8, height = 8) {
  const picture = new PNG({ width, height });
  picture.data.fill(Buffer.of(r, g, b, 255));
  return PNG.sync.write(picture);
}

export function shownWindow() {
  const win = new Window({ size: [100, 100] });
  win.show();
  return win;
}

/** The colour that is painted a quarter of the way into the window. */
export async function paintedColor(win) {
  await settle();
  return (await screenshot(win)).pixel(25, 25).slice(0, 3);
}
