// Drives the main example through its keys, and saves a screenshot after each step in the folder given.
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app } from 'node-efl';
import { pressKey, rotate, screenshot, settle } from 'node-efl/testing';
import '../examples/naviframe/main';
import { ROOT } from './run.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'build-screenshots'));
const [win] = app.windows;
if (!win) throw new Error('The example opened no window');

/** @type {[name: string, description: string, action: () => Promise<void>][]} */
const STEPS = [
  ['home', 'A turn picks Heating', () => rotate('clockwise')],
  ['page', 'Return pushes its page', () => pressKey(win, 'Return')],
  ['turned', 'Three turns raise it', () => rotate('clockwise', 3)],
  ['popup', 'Menu opens a popup', () => pressKey(win, 'XF86Menu')],
  ['closed', 'Back closes the popup', () => pressKey(win, 'XF86Back')],
  ['popped', 'Back pops the page', () => pressKey(win, 'XF86Back')],
];

mkdirSync(folder, { recursive: true });
await settle();
for (const [index, [name, description, action]] of STEPS.entries()) {
  await action();
  await settle();
  const path = join(folder, `${index + 1}-${name}.png`);
  await screenshot(win, path);
  console.log(`  ${description.padEnd(24)}${path}`);
}
console.log(`The screenshots are in ${folder}`);
app.quit();
