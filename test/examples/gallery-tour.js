// Visits each page of the gallery by key, uses what opens on a click, and prints what it saw as JSON.
import * as efl from 'node-efl';
import { click, configureTesting, findByText, pressKey, screenshot, settle, waitFor } from 'node-efl/testing';
import '../../examples/gallery/main';
import { PAGES } from '../../examples/gallery/pages';

configureTesting({ timeout: 30_000 });
const [win] = efl.app.windows;
const status = win.findByName('status');
const classes = new Set();

function noteClasses(object) {
  classes.add(object.constructor.name);
  object.smartMembers.forEach(noteClasses);
}

function noteWindow() {
  for (let object = win.canvas.bottomObject; object; object = object.above) noteClasses(object);
}

/** How many of the sampled pixels inside a card differ from the top left one. */
function inkOf(shot, [x, y, width, height]) {
  const [left, top, right, bottom] = [x + 12, y + 36, x + width - 12, y + height - 12];
  const ground = shot.pixel(left, top).join();
  let marked = 0;
  for (let row = top; row < bottom; row += 2)
    for (let column = left; column < right; column += 2)
      if (shot.pixel(column, row).join() !== ground) marked++;
  return marked;
}

async function useOverlays() {
  for (const [name, choice] of [
    ['Popup', 'Keep'],
    ['Ctxpopup', 'Copy'],
    ['Menu', 'New'],
    ['Hover', 'At the top'],
    ['Inwin', 'Close'],
    ['Window', 'Close'],
    ['Notify', null],
  ]) {
    await click(`Open the ${name}`);
    noteWindow();
    if (choice) await click(choice);
    if (['Keep', 'Copy', 'New'].includes(choice)) await waitFor(() => status.text === choice);
    await settle();
  }
}

const pages = [];
for (const { name } of PAGES) {
  if (name === 'files') await findByText('plan.txt');
  const shot = await screenshot(win);
  const frames = status.parent.children[0].children;
  noteWindow();
  pages.push({
    title: win.title,
    cards: frames.length,
    blank: frames.filter(({ geometry }) => inkOf(shot, geometry) < 8).map(({ text }) => text),
    unavailable: frames
      .filter(({ content }) => content.name === 'unavailable')
      .map(({ content }) => content.text),
  });
  if (name === 'overlays') await useOverlays();
  await pressKey(win, 'Next');
}
await click('Navigation');
console.log(JSON.stringify({ pages, classes: [...classes], clicked: win.title }));
win.close();
