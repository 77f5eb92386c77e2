import { Rectangle, Window } from 'node-efl';
import { screenshot, settle } from 'node-efl/testing';

export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];

/** A shown window of 200 by 200 black pixels. */
export async function blackWindow() {
  const win = new Window({ size: [200, 200] });
  new Rectangle(win, { geometry: [0, 0, 200, 200], color: BLACK });
  win.show();
  await settle();
  return win;
}

/** The colours that the window shows at those points. */
export async function colorsAt(win, ...points) {
  const shot = await screenshot(win);
  return points.map(([x, y]) => shot.pixel(x, y));
}

/** How many pixels of an area are not black. */
export async function inkIn(win, [left, top, width, height]) {
  const shot = await screenshot(win);
  let count = 0;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) if (shot.pixel(x, y).slice(0, 3).some(Boolean)) count++;
  }
  return count;
}
