// Saves a picture of each page of the gallery, for docs/widgets.md or in the folder given.
import { join, resolve } from 'node:path';
import { app } from 'node-efl';
import { click, findByText, pressKey, screenshot, startTesting } from 'node-efl/testing';
import { openGallery } from '../examples/gallery/gallery';
import { PAGES } from '../examples/gallery/pages';
import { ROOT } from './run.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'docs/images'));

await startTesting({ timeout: 30_000 });
const win = openGallery(PAGES, 'buttons');
for (const { name } of PAGES) {
  // What is loaded off the main thread comes after the page has settled.
  if (name === 'files') await findByText('plan.txt');
  if (name === 'overlays') await click('Open the Popup');
  await screenshot(win, join(folder, `gallery-${name}.png`));
  if (name === 'overlays') await click('Keep');
  await pressKey(win, 'Next');
}
app.quit();
