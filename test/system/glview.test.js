import { expect } from 'chai';
import { runProgram } from '../support/program.js';

/** The engine is chosen for the whole process, so each test has its own. */
async function withView(body) {
  const { code, stdout, stderr } = await runProgram(`
    import { once } from 'node:events';
    import { config, GLView, Window } from 'node-efl';
    import * as c from 'node-efl/c';
    import { screenshot, settle } from 'node-efl/testing';
    config.accelPreference = 'gl';
    const win = new Window({ size: [64, 64], visible: true });
    const view = (win.content = new GLView(win));
    const shader = (color) =>
      'precision mediump float; varying vec2 uv; uniform vec2 tint; void main() { gl_FragColor = ' + color + '; }';
    console.log(JSON.stringify(await (async () => { ${body} })()));
    win.delete();`);
  expect(code, stderr).to.equal(0);
  return JSON.parse(stdout);
}

describe('GLView', () => {
  it('paints with a shader and its uniforms, and calls each of the C hooks', async () => {
    const { stages, size, corners } = await withView(`
      const stages = new Set();
      for (const stage of ['init', 'resize', 'render', 'del'])
        c['elm_glview_' + stage + '_func_set'](view, () => stages.add(stage));
      view.on('render', () => view.draw(shader('vec4(step(0.5, uv.y), tint, 1.0)'), { tint: [0, 1] }));
      await settle();
      const [shot, size] = [await screenshot(win), view.surfaceSize];
      view.delete();
      await settle();
      return { stages: [...stages], size, corners: [shot.pixel(8, 8), shot.pixel(8, 56)] };`);
    expect(stages).to.deep.equal(['init', 'resize', 'render', 'del']);
    expect(size).to.deep.equal([64, 64]);
    expect(corners).to.deep.equal([
      [255, 0, 255, 255],
      [0, 0, 255, 255],
    ]);
  });

  it('reports a bad shader and a draw at the wrong time, and survives a delete while it renders', async () => {
    const found = await withView(`
      const codeOf = (action) => { try { action(); } catch (error) { return error.code; } };
      const found = [codeOf(() => view.draw(shader('vec4(1.0)'))), view.setMode(['alpha', 'depth'])];
      view.on('render', () => {
        found[2] = codeOf(() => view.draw(shader('nonsense')));
        view.delete();
      });
      await once(view, 'del');
      await settle();
      return found;`);
    expect(found).to.deep.equal(['ERR_EFL_INVALID_STATE', true, 'ERR_EFL_LOAD']);
  });
});
