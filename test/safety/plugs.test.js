import { expect } from 'chai';
import { compileC } from '../support/compile.js';
import { runProgram, UNFORGIVING } from '../support/program.js';

describe('a socket window whose plug has gone', () => {
  it('closes its descriptor once', async () => {
    const options = { packages: ['eina'], flags: ['-shared', '-fPIC'] };
    const strictClose = compileC(new URL('strict-close.c', import.meta.url), 'strict-close.so', options);
    const source = `
      import { once } from 'node:events';
      import { Plug, Window } from 'node-efl';
      import { settle } from 'node-efl/testing';
      const win = new Window({ size: [100, 100], visible: true });
      const socket = new Window({ type: 'socket-image', size: [60, 40], visible: true });
      const name = 'node-efl-test-' + process.pid;
      socket.listen(name, 0, false);
      for (let round = 1; round <= 5; round++) {
        const plug = new Plug(win);
        plug.connect(name, 0, false);
        await once(plug, 'image,resized');
        // It has news for the plug before it learns of its end.
        socket.resize(60 + round, 40);
        plug.delete();
        await settle();
      }
      socket.delete();
      win.delete();`;
    const LD_PRELOAD = [process.env.LD_PRELOAD, strictClose].filter(Boolean).join(':');
    const { code, stderr } = await runProgram(source, { env: { ...UNFORGIVING, LD_PRELOAD } });
    expect(code, stderr).to.equal(0);
  });
});
