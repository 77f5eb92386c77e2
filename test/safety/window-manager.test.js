// Re-entrancy from the signals that only a window manager brings about. Xvfb has none, so a small program stands in.
import { expect } from 'chai';
import { compileC } from '../support/compile.js';
import { runProgram, UNFORGIVING } from '../support/program.js';

const states = (...names) => ['states', ...names.map((name) => `_NET_WM_STATE_${name}`)];
const MAXIMIZED = states('MAXIMIZED_VERT', 'MAXIMIZED_HORZ');

/** By signal, the window manager's steps. */
const STEPS = {
  'delete,request': [['close']],
  iconified: [['iconic']],
  withdrawn: [['withdrawn']],
  normal: [['iconic'], ['normal']],
  stick: [states('STICKY')],
  unstick: [states('STICKY'), states()],
  fullscreen: [states('FULLSCREEN')],
  unfullscreen: [states('FULLSCREEN'), states()],
  maximized: [MAXIMIZED],
  unmaximized: [MAXIMIZED, states()],
};
const SIGNALS = Object.keys(STEPS);

const ACTIONS = {
  'deletes the window': 'win.delete()',
  'deletes its content': 'win.content.delete()',
  'removes its listeners': 'win.removeAllListeners()',
  'changes its state': 'win.set({ fullscreen: true, maximized: true, iconified: true, visible: false })',
  throws: 'throw new Error("Thrown")',
};

describe("a listener of the window manager's signals", () => {
  let manager;
  before(() => {
    manager = compileC(new URL('window-manager.c', import.meta.url), 'window-manager', { packages: ['x11'] });
  });

  const play = (signals, action) =>
    runProgram(
      `import { execFileSync } from 'node:child_process';
      import { Button, Window } from 'node-efl';
      import { settle } from 'node-efl/testing';
      process.on('uncaughtException', (error) => error.message === 'Thrown' || process.abort());
      for (const signal of ${JSON.stringify(signals)}) {
        const win = new Window({ size: [100, 100], visible: true });
        win.content = new Button(win);
        await settle();
        const heard = new Promise((resolve) => win.once(signal, () => { console.log(signal); resolve(); ${action}; }));
        for (const step of ${JSON.stringify(STEPS)}[signal]) {
          execFileSync(${JSON.stringify(manager)}, [String(win.nativeId), ...step]);
          await settle();
        }
        await heard;
        await settle();
        win.delete();
      }`,
      { env: UNFORGIVING },
    );

  for (const [does, action] of Object.entries(ACTIONS)) {
    it(does, async () => {
      const { code, stdout, stderr } = await play(SIGNALS, action);
      expect(code, stdout + stderr).to.equal(0);
      expect(stdout.trim().split('\n')).to.deep.equal(SIGNALS);
    });
  }

  it('exits', async () => {
    for (const signal of ['delete,request', 'fullscreen'])
      expect(await play([signal], 'process.exit(7)')).to.include({ code: 7, stdout: `${signal}\n` });
  });
});
