import { dirname } from 'node:path';
import { expect } from 'chai';
import { compileC } from '../support/compile.js';
import { runProgram, startNode } from '../support/program.js';

const built = new Map();

/** The environment of a process that finds that build of the test library. */
function withLibrary(variant, env = {}) {
  const options = {
    packages: ['elementary', 'ecore-x'],
    flags: ['-shared', '-fPIC', '-std=gnu11', '-DEFL_BETA_API_SUPPORT', `-D${variant}`],
  };
  const source = new URL('test-library.c', import.meta.url);
  if (!built.has(variant)) built.set(variant, dirname(compileC(source, 'libefl-extension.so.0', options)));
  return { LD_LIBRARY_PATH: built.get(variant), NODE_EFL_EXTENSION: undefined, ...env };
}

const NO_X = { DISPLAY: undefined, ELM_ENGINE: 'buffer' };

/** Runs `body` in a process of its own, and gives what it returns. */
async function evaluate(body, env) {
  const { code, stdout, stderr } = await runProgram(
    `import { app, configure, host, rotary, Window } from 'node-efl';
     import * as c from 'node-efl/c';
     import { rotate } from 'node-efl/testing';
     const attempt = (action) => { try { return action(); } catch (error) { return error.code + ': ' + error.message; } };
     console.log(JSON.stringify(await (async () => { ${body} })()));
     app.quit();`,
    { env },
  );
  expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

const SOURCES = "return ['keys', 'rotary', 'circle'].map((name) => attempt(() => host.extension[name]));";
const TURN = `const seen = [];
  rotary.on('rotate', ({ direction }) => seen.push(direction));
  await rotate('counter-clockwise');
  await rotate('clockwise');
  return [host.extension.rotary, ...seen];`;

describe("Tizen's library", () => {
  it('serves each feature that it has', async () => {
    expect(await evaluate(SOURCES, withLibrary('X11'))).to.deep.equal(['system', 'system', 'builtin']);
    expect(await evaluate(SOURCES, withLibrary('KEYS_ONLY'))).to.deep.equal(['system', 'builtin', 'builtin']);
  });

  it('is left alone when NODE_EFL_EXTENSION is builtin', async () => {
    const env = withLibrary('X11', { NODE_EFL_EXTENSION: 'builtin' });
    expect(await evaluate(SOURCES, env)).to.deep.equal(['builtin', 'builtin', 'builtin']);
  });

  it('says why a forced choice cannot be met', async () => {
    const forced = { NODE_EFL_EXTENSION: 'system' };
    const [keys, rotation] = await evaluate(SOURCES, withLibrary('KEYS_ONLY', forced));
    expect(keys).to.equal('system');
    expect(rotation).to.match(/^ERR_EFL_UNAVAILABLE: .*has no eext_rotary_event_handler_add/);
    const [, withoutX] = await evaluate(SOURCES, withLibrary('X11', { ...forced, ...NO_X }));
    expect(withoutX).to.match(/^ERR_EFL_UNAVAILABLE: .*X display/);
    const listen = "return attempt(() => new Window().on('back', () => {}));";
    expect(await evaluate(listen, { ...forced, LD_LIBRARY_PATH: undefined })).to.match(
      /^ERR_EFL_UNAVAILABLE: .*cannot open shared object/,
    );
  });

  it('refuses an unknown choice', async () => {
    const [keys] = await evaluate(SOURCES, { NODE_EFL_EXTENSION: 'tizen' });
    expect(keys).to.match(/^ERR_EFL_UNAVAILABLE: .*system or builtin, not "tizen"/);
  });

  it('does not serve rotation without the X display that it would crash on', async () => {
    for (const DISPLAY of [undefined, `${process.env.DISPLAY}.no-such-screen`]) {
      const env = withLibrary('X11', { ...NO_X, DISPLAY });
      expect(await evaluate(TURN, env)).to.deep.equal(['builtin', 'counter-clockwise', 'clockwise']);
    }
  });

  it('takes detents with no window open, in its X11 and Wayland builds', async () => {
    for (const env of [withLibrary('X11'), withLibrary('WAYLAND', NO_X)])
      expect(await evaluate(TURN, env)).to.deep.equal(['system', 'counter-clockwise', 'clockwise']);
  });

  it("gives way to the builtin dispatcher for sameLayer: 'first-registered'", async () => {
    const body = "return attempt(() => (configure({ sameLayer: 'first-registered' }), host.extension.keys));";
    expect(await evaluate(body, withLibrary('X11'))).to.equal('builtin');
    expect(await evaluate(body, withLibrary('X11', { NODE_EFL_EXTENSION: 'system' }))).to.match(
      /^ERR_EFL_UNAVAILABLE: .*needs the builtin dispatcher/,
    );
  });

  it('is asked for key grabs', async () => {
    const body =
      "return [host.extension.keygrab, c.eext_win_keygrab_set(new Window(), 'Only the library knows this key')];";
    expect(await evaluate(body, withLibrary('X11'))).to.deep.equal(['system', true]);
  });

  it('passes the tests of the builtin dispatcher', async function () {
    this.timeout(300_000);
    const files = [
      'conformance/scenarios',
      ...['keys', 'key-helpers', 'rotary', 'follow'].map((name) => `extension/${name}`),
    ];
    const args = ['node_modules/mocha/bin/mocha.js', ...files.map((name) => `test/${name}.test.js`)];
    const { code, stdout, stderr } = await startNode(args, { env: withLibrary('X11'), timeout: 290_000 })
      .ended;
    expect(code, stdout).to.equal(0);
    expect(stderr).not.to.include('ERR<');
  });
});
