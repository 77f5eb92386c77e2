import { dirname } from 'node:path';
import { expect } from 'chai';
import { compileC } from '../support/compile.js';
import { runProgram } from '../support/program.js';

const built = new Map();
const TIZEN_THEME = `c.elm_theme_extension_add(null, 'test/circle/selector-theme.edc');`;

/** Runs `body` in a process that finds that build of the stand-in library, and gives what it returns. */
async function evaluate(body, { variant = 'WEARABLE', ...env } = {}) {
  const flags = ['-shared', '-fPIC', '-std=gnu11', '-DEFL_BETA_API_SUPPORT', `-D${variant}`];
  const source = new URL('widget-library.c', import.meta.url);
  if (!built.has(variant))
    built.set(
      variant,
      compileC(source, 'libefl-extension.so.0', { packages: ['elementary', 'ecore-x'], flags }),
    );
  const { code, stdout, stderr } = await runProgram(
    `import * as efl from 'node-efl';
     import * as c from 'node-efl/c';
     import { settle } from 'node-efl/testing';
     import { turn, watchFace } from './test/circle/scene.js';
     const attempt = (action) => { try { return action(); } catch (error) { return error.code ?? error.name; } };
     const { page } = await watchFace();
     console.log(JSON.stringify(await (async () => { ${body} })()));
     efl.app.quit();`,
    { env: { LD_LIBRARY_PATH: dirname(built.get(variant)), NODE_EFL_EXTENSION: undefined, ...env } },
  );
  expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe("the widgets of Tizen's library", () => {
  const SLIDER = `const slider = new efl.CircleSlider(page, { value: 1 });
    const seen = [];
    slider.on('value,changed', () => seen.push(slider.value));
    efl.rotary.activate(slider);
    await turn(1);
    return [efl.host.extension.circle, seen, slider.size, slider.arc('bg').set({ color: [1, 2, 3, 4] }).color,
      attempt(() => (slider.value = NaN))];`;

  it('serve the same classes, behind the same checks', async () => {
    expect(await evaluate(SLIDER)).to.deep.equal(['system', [101], [360, 360], [1, 2, 3, 6], 'RangeError']);
  });

  it('are left alone without the X display that they would crash on', async () => {
    const result = await evaluate(SLIDER, { DISPLAY: undefined, ELM_ENGINE: 'buffer' });
    expect(result).to.deep.equal(['builtin', [2], [360, 360], [1, 2, 3, 4], 'RangeError']);
  });

  it('get the nearest surface, and say when the theme has none', async () => {
    const body = `const nav = new efl.Naviframe(page);
      const surface = new efl.CircleSurface(nav);
      const names = [new efl.Box(nav), page].map((parent) => new efl.CircleObject(parent).name);
      surface.delete();
      return [...names, new efl.CircleObject(nav).name, attempt(() => new efl.CircleSurface(new efl.Layout(page)))];`;
    expect(await evaluate(body)).to.deep.equal(['on a surface', 'alone', 'alone', 'ERR_EFL_FAILED']);
  });

  it('delete a circle spinner only with its spinner', async () => {
    const body = `const spinner = new efl.Spinner(page);
      const circle = new efl.CircleSpinner(spinner);
      return [attempt(() => circle.delete()), (spinner.delete(), circle.deleted)];`;
    expect(await evaluate(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', true]);
  });

  it('give each item one wrapper, which ends when the library frees the item', async () => {
    const body = `${TIZEN_THEME} const selector = new efl.RotarySelector(page);
      const items = ['a', 'b < c'].map((text) => selector.append(text));
      const seen = [];
      selector.on('item,selected', (item) => seen.push(item === items[1], item.text));
      efl.rotary.activate(selector);
      await turn(1);
      selector.clear();
      items.push(selector.append('d'));
      selector.delete();
      return [...seen, ...items.map((item) => attempt(() => item.text))];`;
    expect(await evaluate(body)).to.deep.equal([true, 'b < c', ...Array(3).fill('ERR_EFL_DELETED')]);
  });

  it("leave the selector to ours without Tizen's theme, or refuse it if they were demanded", async () => {
    const body = `return attempt(() => c.evas_object_type_get(new efl.RotarySelector(page)) === 'elm_layout');`;
    expect(await evaluate(TIZEN_THEME + body)).to.equal(true);
    expect(await evaluate(body)).to.equal(false);
    expect(await evaluate(body, { NODE_EFL_EXTENSION: 'system' })).to.equal('ERR_EFL_UNAVAILABLE');
  });

  it('leave rotation with an open more option, and take it back afterwards', async () => {
    const body = `${TIZEN_THEME} const nav = new efl.Naviframe(page);
      page.pack(nav, 0, 0, 360, 360);
      new efl.CircleSurface(nav);
      const box = new efl.Box(nav);
      const [slider, more] = [new efl.CircleSlider(box), new efl.MoreOption(box)];
      await nav.push(box, { rotary: slider });
      const seen = [];
      more.append('Copy');
      more.on('item,selected', (item) => seen.push(item.text));
      slider.on('value,changed', () => seen.push(slider.value));
      for (const opened of [true, false]) {
        more.expanded = opened;
        await settle();
        await turn(2);
      }
      return seen;`;
    expect(await evaluate(body)).to.deep.equal(['Copy', 'Copy', 100, 200]);
  });

  it('make the floating button only where the library has it', async () => {
    const body = 'return new efl.FloatingButton(page).place;';
    expect([await evaluate(body), await evaluate(body, { variant: 'FLOATING_BUTTON' })]).to.deep.equal([
      'right',
      'left-out',
    ]);
  });
});
