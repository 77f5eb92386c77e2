import { Grid, Rectangle } from 'node-efl';
import { rotate, screenshot, settle } from 'node-efl/testing';
import { focusedWindow } from '../extension/scene.js';

/** A focused window of 360 by 360, filled by a black page. */
export async function watchFace() {
  const win = await focusedWindow();
  const page = new Grid(win, { gridSize: [360, 360] });
  page.pack(new Rectangle(page, { color: [0, 0, 0, 255] }), 0, 0, 360, 360);
  win.content = page;
  await settle();
  return { win, page };
}

/** Turns by that many detents, clockwise if positive, and settles after each. */
export async function turn(detents) {
  for (let done = 0; done < Math.abs(detents); done++) {
    await rotate(detents > 0 ? 'clockwise' : 'counter-clockwise');
    await settle();
  }
}

/** The pixels at those degrees clockwise from the top, on a circle round `middle`. */
export async function rimColors(win, radius, degrees, middle = [180, 180]) {
  const shot = await screenshot(win);
  return degrees.map((angle) => {
    const radians = (angle * Math.PI) / 180;
    return shot.pixel(middle[0] + radius * Math.sin(radians), middle[1] - radius * Math.cos(radians));
  });
}
