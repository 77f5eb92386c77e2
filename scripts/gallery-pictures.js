// Saves a picture of each page of the gallery, for docs/widgets.md or in the folder given.
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { app, Label } from 'node-efl';
import { click, findByText, pressKey, screenshot, startTesting, waitFor } from 'node-efl/testing';
import { PNG } from 'pngjs';
import { openGallery } from '../examples/gallery/gallery';
import { PAGES } from '../examples/gallery/pages';
import { ROOT } from './run.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'docs/images'));

/** With no alpha and no filter, flat colours pack into half the bytes. */
async function save(
  /** @type {import('node-efl/testing').Screenshot} */ { width, height, data },
  /** @type {string} */ path,
) {
  const png = new PNG({ width, height });
  png.data.set(data);
  await writeFile(path, PNG.sync.write(png, { colorType: 2, filterType: 0, deflateStrategy: 0 }));
}

await mkdir(folder, { recursive: true });
await startTesting({ timeout: 30_000 });
const win = openGallery(PAGES, 'buttons');
const status = win.findByName('status');
for (const { name } of PAGES) {
  // What is loaded off the main thread comes after the page has settled.
  if (name === 'files') await findByText('plan.txt');
  if (name === 'overlays') await click('Open the Popup');
  await save(await screenshot(win), join(folder, `gallery-${name}.png`));
  if (name === 'overlays') {
    await click('Keep');
    await waitFor(() => status instanceof Label && status.text === 'Keep');
  }
  await pressKey(win, 'Next');
}
app.quit();
