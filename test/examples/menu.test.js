import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { startNode } from '../support/program.js';
import { eventually, findWindow } from '../support/x11.js';

const BLUE = [51, 153, 255];
const PURPLE = [167, 120, 255];
const [SHUT, OPEN] = ['up up default', 'up up up'];

/** How many pixels of a row have that colour. */
const widthOf = (color, picture, y) =>
  Array.from({ length: picture.width }, (_, x) => picture.pixel(x, y)).filter((pixel) =>
    isDeepStrictEqual(pixel, color),
  ).length;

/** The coloured rule under the main toolbar spans the window, unless the side menu shades it. */
const hasRule = (color) => (picture) => widthOf(color, picture, 81) === picture.width;
const hasSideRule = (color) => (picture) =>
  isDeepStrictEqual(picture.pixel(111, 600), color) && !hasRule(color)(picture);

describe('the menu example', function () {
  this.timeout(120_000);

  it('answers real X clicks and keys, in state and in pixels', async () => {
    const args = ['--import', 'tsx', '--import', './test/examples/menu-probe.js', 'examples/menu/main.ts'];
    const { child, ended, output } = startNode(args, { timeout: 110_000 });
    const lines = createInterface(child.stdout);
    const becomes = (wanted) =>
      eventually(async () => {
        child.stdin.write('\n');
        const state = JSON.parse(await once(lines, 'line'));
        const fits = ([key, value]) =>
          typeof value === 'function' ? value(state[key]) : isDeepStrictEqual(state[key], value);
        return Object.entries(wanted).every(fits) && state;
      }, JSON.stringify(wanted));

    try {
      const win = await findWindow('Menu tutorial');
      const { main, palette } = await becomes({
        heading: 'Main view',
        selected: ['Home', 'Home'],
        parts: SHUT,
      });
      await win.shows(hasRule(BLUE));

      const picture = await win.shows((one) => widthOf(PURPLE, one, palette[1] + palette[3] / 2) > 0);
      const y = palette[1] + palette[3] / 2;
      const swatch = Array.from({ length: picture.width }, (_, x) => x).find((x) =>
        isDeepStrictEqual(picture.pixel(x, y), PURPLE),
      );
      await win.click(swatch + 4, y);
      await win.shows(hasRule(PURPLE));

      await win.click(...main.Calendar);
      const { calendar, chosen } = await becomes({ heading: 'Calendar view', selected: ['Calendar', null] });
      // A day in the middle of the month, in another column than today's.
      const column = new Date().getDay() < 3 ? 5.5 : 1.5;
      await win.click(calendar[0] + (calendar[2] * column) / 7, calendar[1] + calendar[3] * 0.6);
      await becomes({ chosen: (text) => text !== chosen });

      await win.click(...main.Date);
      await becomes({
        heading: 'Date view',
        selected: ['Date', 'Clock'],
        chosen: (text) => /\d:\d\d$/.test(text),
      });

      await win.click(...main.Settings);
      const { checks } = await becomes({ heading: 'Settings view' });
      await win.click(...checks[1]);

      await win.key('Menu');
      const { side } = await becomes({ parts: OPEN });
      await win.shows(hasSideRule(PURPLE));
      await win.key('Menu');
      await becomes({ parts: SHUT, heading: 'Settings view' });
      await win.shows(hasRule(PURPLE));

      for (const [item, heading] of [
        ['Friends', 'Friends view'],
        ['Friends', 'Friends view'],
        ['Clock', 'Date view'],
      ]) {
        await win.key('XF86Send');
        await becomes({ parts: OPEN });
        await win.click(...side[item]);
        await becomes({ parts: SHUT, heading });
      }
      await becomes({ chosen: (text) => /[ap]m$/.test(text) });

      for (const dismiss of [() => win.key('Escape'), () => win.click(350, 400)]) {
        await win.key('Menu');
        await becomes({ parts: OPEN });
        await dismiss();
        await becomes({ parts: SHUT, heading: 'Date view' });
      }
      // Ecore remarks on late frames when the machine is busy.
      expect(output.stderr.replace(/^ERROR: ecore_animator thread.*\n/gm, '')).to.equal('');
    } finally {
      child.kill();
      await ended;
    }
  });
});
