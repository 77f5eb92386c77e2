import { expect } from 'chai';
import { runProgram } from '../support/program.js';

/** What `body` returns. The engine is chosen for the whole process, so each test has its own. */
async function evaluate(body, env) {
  const source = `
    import { once } from 'node:events';
    import { Box, Button, config, Rectangle, Window } from 'node-efl';
    import { screenshot, settle } from 'node-efl/testing';
    console.log(JSON.stringify(await (async () => { ${body} })()));
    process.exit();`;
  const { code, stdout, stderr } = await runProgram(source, { env });
  expect(code, stderr).to.equal(0);
  return JSON.parse(stdout);
}

describe('an off-screen window', () => {
  const BUFFER = { DISPLAY: undefined, ELM_ENGINE: 'buffer' };

  it('grows to the content that it gets between show() and its first frame', async () => {
    const body = `const win = new Window({ visible: true });
      win.content = new Button(win, { minSize: [150, 60] });
      await once(win.canvas, 'render,post');
      return win.size;`;
    expect(await evaluate(body, BUFFER)).to.deep.equal([150, 60]);
  });

  it('grows to content that a frame of the loop has laid out', async () => {
    const body = `const win = new Window({ visible: true });
      const box = (win.content = new Box(win));
      await settle();
      box.pack(new Button(box, { minSize: [150, 60] }));
      await once(win.canvas, 'render,post');
      await settle();
      return win.size;`;
    expect(await evaluate(body, BUFFER)).to.deep.equal([150, 60]);
  });

  it('has grown with its content by the time that it has settled', async () => {
    const body = `const win = new Window({ visible: true });
      const box = (win.content = new Box(win));
      const heights = [];
      while (heights.length < 3) {
        box.pack(new Button(box, { minSize: [150, 60] }));
        await settle();
        heights.push(win.size[1]);
      }
      return heights;`;
    expect(await evaluate(body, BUFFER)).to.deep.equal([60, 120, 180]);
  });
});

describe('an OpenGL window', () => {
  it('gives a screenshot, the right way up', async () => {
    const body = `config.accelPreference = 'gl';
      const win = new Window({ size: [62, 40], visible: true });
      new Rectangle(win, { geometry: [0, 0, 62, 40], color: [0, 0, 255, 255] });
      new Rectangle(win, { geometry: [0, 0, 20, 20], color: [255, 0, 0, 255] });
      const shot = await screenshot(win);
      return [win.accelPreference, shot.pixel(18, 18), shot.pixel(22, 18), shot.pixel(18, 22)];`;
    const [red, blue] = [
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ];
    // Evas shuns Xvfb's software OpenGL unless it is told not to.
    expect(await evaluate(body, { EVAS_GL_NO_BLACKLIST: '1' })).to.deep.equal(['gl', red, blue, blue]);
  });
});
