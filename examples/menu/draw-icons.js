// Draws the PNGs in icons/. Run it with `node examples/menu/draw-icons.js` after changing a shape.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const SIZE = 192;
const GRID = 24;
const STROKE = 1.6;

// A shape gives a point's distance from its line, on a 24 by 24 grid.
/** @typedef {(x: number, y: number) => number} Shape */

/** @type {(...corners: number[]) => Shape} */
const line =
  (...corners) =>
  (x, y) => {
    let nearest = Infinity;
    for (let at = 0; at + 3 < corners.length; at += 2) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = corners.slice(at);
      const [dx, dy] = [x2 - x1, y2 - y1];
      const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
      nearest = Math.min(nearest, Math.hypot(x - x1 - along * dx, y - y1 - along * dy));
    }
    return nearest;
  };

/** @type {(cx: number, cy: number, radius: number) => Shape} */
const ring = (cx, cy, radius) => (x, y) => Math.abs(Math.hypot(x - cx, y - cy) - radius);

/** @type {(cx: number, cy: number, radius: number) => Shape} */
const arch = (cx, cy, radius) => (x, y) =>
  y <= cy ? ring(cx, cy, radius)(x, y) : Math.hypot(Math.abs(x - cx) - radius, y - cy);

/** @type {(y: number, knob: number) => Shape[]} */
const fader = (y, knob) => [line(3, y, knob - 2, y), ring(knob, y, 2), line(knob + 2, y, 21, y)];

const days = [8, 12, 16].flatMap((x) => [13.5, 17].map((y) => line(x, y, x, y)));
const rays = Array.from({ length: 8 }, (_, index) => {
  const [x, y] = [Math.cos((index * Math.PI) / 4), Math.sin((index * Math.PI) / 4)];
  return line(12 + 8 * x, 12 + 8 * y, 12 + 10.5 * x, 12 + 10.5 * y);
});

/** @type {Record<string, Shape[]>} */
const icons = {
  home: [
    line(2.5, 12, 12, 3.5, 21.5, 12),
    line(5, 10, 5, 20.5, 10, 20.5, 10, 14.5, 14, 14.5, 14, 20.5, 19, 20.5, 19, 10),
  ],
  calendar: [
    line(4, 5.5, 20, 5.5, 20, 20.5, 4, 20.5, 4, 5.5),
    line(4, 10, 20, 10),
    line(8, 3, 8, 6.5),
    line(16, 3, 16, 6.5),
    ...days,
  ],
  clock: [ring(12, 12, 9), line(12, 7, 12, 12, 15.5, 14)],
  settings: [...fader(6, 15), ...fader(12, 8), ...fader(18, 14)],
  account: [ring(12, 7, 3.8), arch(12, 21, 7)],
  friends: [ring(7.5, 9, 3), arch(7.5, 20, 5), ring(17.5, 10.5, 2.4), arch(17.5, 20, 4)],
  sun: [ring(12, 12, 4.8), ...rays],
};

for (const [name, shapes] of Object.entries(icons)) {
  const png = new PNG({ width: SIZE, height: SIZE });
  const scale = SIZE / GRID;
  for (let index = 0; index < SIZE * SIZE; index++) {
    const [x, y] = [((index % SIZE) + 0.5) / scale, (Math.floor(index / SIZE) + 0.5) / scale];
    const distance = Math.min(...shapes.map((shape) => shape(x, y)));
    const cover = Math.max(0, Math.min(1, (STROKE / 2 - distance) * scale + 0.5));
    png.data.set([255, 255, 255, Math.round(cover * 255)], index * 4);
  }
  writeFileSync(new URL(`icons/${name}.png`, import.meta.url), PNG.sync.write(png));
}
