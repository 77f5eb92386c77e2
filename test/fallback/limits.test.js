import { expect } from 'chai';
import { runProgram, startProgram } from '../support/program.js';

const env = { NODE_EFL_BACKEND: 'fallback', DISPLAY: undefined };

/** Gives what `body` returns on the fallback, with a shown `win` that `box` fills. */
async function onFallback(body) {
  const source = `import * as efl from 'node-efl';
    import * as kit from 'node-efl/testing';
    const win = new efl.Window({ size: [200, 300], visible: true });
    const box = (win.content = new efl.Box(win));
    const refusal = async (action) => {
      try {
        return await action();
      } catch (error) {
        return error.code + ' ' + error.message.split(' ')[0];
      }
    };
    console.log(JSON.stringify(await (async () => { ${body} })()));
    win.delete();`;
  const { code, stdout, stderr } = await runProgram(source, { env });
  expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('the fallback', () => {
  it('refuses, by name, what would take pixels or layout', async () => {
    const body = `const label = new efl.Label(box, { text: 'a' });
      box.packEnd(label);
      const reads = [() => label.size, () => label.minSize, () => kit.screenshot(win), () => kit.hover(label)];
      return Promise.all([...reads, () => win.screenDpi].map(refusal));`;
    const names = [
      'evas_object_geometry_get',
      'evas_object_size_hint_min_get',
      'testing_pixels',
      'testing_locate',
    ];
    expect(await onFallback(body)).to.deep.equal(
      [...names, 'elm_win_screen_dpi_get'].map((name) => `ERR_EFL_UNSUPPORTED ${name}`),
    );
  });

  it('knows the geometry that the program gave, until a container takes over', async () => {
    const body = `const tile = new efl.Rectangle(win, { geometry: [1, 2, 3, 4] });
      const loose = tile.geometry;
      box.packEnd(tile);
      return [win.size, loose, await refusal(() => tile.geometry)];`;
    expect(await onFallback(body)).to.deep.equal([
      [200, 300],
      [1, 2, 3, 4],
      'ERR_EFL_UNSUPPORTED evas_object_geometry_get',
    ]);
  });

  it('counts its wrappers and callbacks, and ends them with their objects', async () => {
    const body = `const counts = () => (({ wrappers, callbacks }) => [wrappers, callbacks])(kit.resourceCounts());
      const start = counts();
      const buttons = Array.from({ length: 50 }, () => new efl.Button(box).on('clicked', () => {}));
      const grown = counts();
      for (const button of buttons) button.delete();
      return [grown, counts()].map((each) => each.map((count, index) => count - start[index]));`;
    expect(await onFallback(body)).to.deep.equal([
      [50, 50],
      [0, 0],
    ]);
  });

  it('keeps the process alive while a window is open, and no longer', async () => {
    const source = `import { Window } from 'node-efl';
      const win = new Window();
      process.on('beforeExit', () => console.log(win.deleted ? 'closed' : 'still open'));
      process.on('SIGUSR2', () => win.delete());
      setTimeout(() => console.log('idle'), 20);`;
    const app = startProgram(source, { env });
    await app.printed('idle');
    app.child.kill('SIGUSR2');
    expect(await app.ended).to.include({ code: 0, stdout: 'idle\nclosed\n' });
  });
});
