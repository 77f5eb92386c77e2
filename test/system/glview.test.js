import { expect } from 'chai';
import { startProgram } from '../support/program.js';
import { findWindow } from '../support/x11.js';

/** The engine is chosen for the whole process, so each test has its own. It prints what `body` returns. */
function startWithView(body) {
  const source = `
    import { once } from 'node:events';
    import { config, GLView, Window } from 'node-efl';
    import * as c from 'node-efl/c';
    config.accelPreference = 'gl';
    const win = new Window({ title: 'Shader', size: [64, 64], visible: true });
    const view = (win.content = new GLView(win));
    const shader = (color) =>
      'precision mediump float; varying vec2 uv; uniform vec2 tint; void main() { gl_FragColor = ' + color + '; }';
    console.log(JSON.stringify(await (async () => { ${body} })()));
    win.delete();`;
  // Evas shuns Xvfb's software OpenGL unless it is told not to.
  return startProgram(source, { env: { EVAS_GL_NO_BLACKLIST: '1' } });
}

async function resultOf(program) {
  const { code, stdout, stderr } = await program.ended;
  expect(code, stderr).to.equal(0);
  return JSON.parse(stdout);
}

describe('GLView', () => {
  it('paints with a shader and its uniforms, and calls each of the C hooks', async () => {
    const program = startWithView(`
      const stages = new Set();
      for (const stage of ['init', 'resize', 'render', 'del'])
        c['elm_glview_' + stage + '_func_set'](view, () => stages.add(stage));
      view.on('render', () => view.draw(shader('vec4(step(0.5, uv.y), tint, 1.0)'), { tint: [0, 1] }));
      // Under Xvfb, the first frame of any OpenGL window is lost.
      const redrawing = setInterval(() => view.redraw(), 50);
      await once(process.stdin.resume(), 'end');
      clearInterval(redrawing);
      const size = view.surfaceSize;
      view.delete();
      return { stages: [...stages], size };`);
    const picture = await (await findWindow('Shader')).shows(({ pixel }) => pixel(8, 8)[2] === 255);
    program.child.stdin.end();
    expect([...picture.pixel(8, 8), ...picture.pixel(8, 56)]).to.deep.equal([255, 0, 255, 0, 0, 255]);
    const stages = ['init', 'resize', 'render', 'del'];
    expect(await resultOf(program)).to.deep.equal({ stages, size: [64, 64] });
  });

  it('reports a bad shader and a draw at the wrong time, and survives a delete while it renders', async () => {
    const program = startWithView(`
      const codeOf = (action) => { try { action(); } catch (error) { return error.code; } };
      const found = [codeOf(() => view.draw(shader('vec4(1.0)'))), view.setMode(['alpha', 'depth'])];
      view.on('render', () => {
        found[2] = codeOf(() => view.draw(shader('nonsense')));
        view.delete();
      });
      await once(view, 'del');
      return found;`);
    expect(await resultOf(program)).to.deep.equal(['ERR_EFL_INVALID_STATE', true, 'ERR_EFL_LOAD']);
  });
});
