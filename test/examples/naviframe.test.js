import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { Window } from 'node-efl';
import { settle } from 'node-efl/testing';
import { PNG } from 'pngjs';
import { startNode } from '../support/program.js';
import { eventually, findWindow, xdotool } from '../support/x11.js';

const ORANGE = [224, 138, 20];
const RED = [214, 72, 66];

/** How many of a column's pixels have that colour. */
function heightOf(color, picture, x = 14) {
  const rows = Array.from({ length: picture.height }, (_, y) => picture.pixel(x, y));
  return rows.filter((pixel) => isDeepStrictEqual(pixel, color)).length;
}

describe('the main example', function () {
  this.timeout(120_000);

  it('answers real X keys and wheel turns, in state and in pixels', async () => {
    new Window({ title: 'Underneath', size: [100, 100] }).show();
    await settle();
    const underneath = await findWindow('Underneath');

    const args = ['--import', 'tsx', '--import', './test/examples/naviframe-probe.js'];
    const { child, ended } = startNode([...args, 'examples/naviframe/main.ts'], { timeout: 110_000 });
    const lines = createInterface(child.stdout);
    const becomes = (wanted) =>
      eventually(async () => {
        child.stdin.write('\n');
        const state = JSON.parse(await once(lines, 'line'));
        return isDeepStrictEqual(state, { moving: false, popup: false, value: null, ...wanted });
      }, JSON.stringify(wanted));

    try {
      const win = await findWindow('Living room');
      await win.shows((picture) => heightOf(ORANGE, picture) > 100);
      await win.wheel(50, 50, 1);
      await win.shows((picture) => heightOf(RED, picture) > 100 && heightOf(ORANGE, picture) < 50);

      const pages = ['Living room', 'Heating'];
      await win.key('Return');
      await becomes({ pages, value: 21 });
      await win.wheel(50, 50, -11);
      await becomes({ pages, value: 10 });
      await win.shows((picture) => heightOf(RED, picture) === 0);
      await win.wheel(50, 50, 16);
      await becomes({ pages, value: 26 });
      await win.shows((picture) => heightOf(RED, picture) > 300);

      await win.key('Menu');
      await becomes({ pages, popup: true });
      await win.shows((picture) => heightOf(RED, picture) === 0, 'the popup dims the page');
      await win.wheel(50, 50, 2);
      await win.key('Escape');
      await becomes({ pages, value: 26 });
      await win.shows((picture) => heightOf(RED, picture) > 300);

      await win.key('Escape');
      await becomes({ pages: ['Living room'] });
      const onTop = async () => /window:(\d+)/.exec(await xdotool('getmouselocation'))[1];
      expect(await onTop()).to.equal(win.id);
      await win.key('XF86Back');
      await eventually(async () => (await onTop()) === underneath.id, 'the window is lowered');
    } finally {
      child.kill();
    }
    expect(await ended).to.include({ signal: 'SIGTERM', stderr: '' });
  });

  it('is toured off screen by `npm start` when there is no display', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'node-efl-tour-'));
    try {
      const options = { env: { DISPLAY: undefined }, timeout: 110_000 };
      const { code, stdout, stderr } = await startNode(['scripts/start.js', folder], options).ended;
      expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
      expect(stdout).to.include(`The screenshots are in ${folder}`);

      const [home, page, turned, popup, closed, popped] = readdirSync(folder)
        .sort()
        .map((name) => {
          const { width, height, data } = PNG.sync.read(readFileSync(join(folder, name)));
          const pixel = (x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
          return heightOf(RED, { height, pixel });
        });
      expect(turned).to.be.above(page).and.equal(closed);
      expect(home).to.be.within(100, page).and.equal(popped);
      expect(popup).to.equal(0);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
