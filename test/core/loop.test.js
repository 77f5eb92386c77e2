import { expect } from 'chai';
import { runProgram, startProgram } from '../support/program.js';

const OPEN = 'const win = new Window({ size: [120, 90] }); win.show();';
const ESM = `import { app, Button, Label, Rectangle, Window } from 'node-efl'; ${OPEN}`;
const CLEAN = { code: 0, signal: null, stderr: '' };

const NODE_WORK = `
  const load = (name) => import('node:' + name);
  const done = [await Promise.resolve('promise')];
  done.push(await (await load('timers/promises')).setTimeout(5, 'timer'));
  done.push(JSON.parse(await (await load('fs/promises')).readFile('package.json', 'utf8')).name);
  const net = await load('net');
  const { once } = await load('events');
  const server = net.createServer((socket) => socket.end('socket')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  done.push(String(await once(net.connect(server.address().port, '127.0.0.1'), 'data')));
  server.close();
  const { promisify } = await load('util');
  done.push((await promisify((await load('child_process')).execFile)('printf', ['child'])).stdout);
  console.log(done.join());
  win.delete();`;

describe("Ecore's loop inside Node's", () => {
  it('drops the ticks that a slow animator misses, so that they cannot pile up and shut Node out', async () => {
    const { stdout } = await runProgram(`import { Animator } from 'node-efl'; ${ESM}
      let [ticks, turns, counted] = [0, 0, false];
      new Animator(() => {
        if (!counted) setImmediate(() => (turns++, (counted = false)));
        counted = true;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
        if (++ticks === 50) process.exit(console.log(turns));
      });`);
    // Ecore takes up to 16 ticks in one turn.
    expect(Number(stdout)).to.be.at.least(2);
  });

  const ALL_DONE = { ...CLEAN, stdout: 'promise,timer,node-efl,socket,child\n' };

  it('leaves Node working in an ES module with top-level await', async () => {
    expect(await runProgram(ESM + NODE_WORK)).to.deep.equal(ALL_DONE);
  });

  it('leaves Node working in CommonJS', async () => {
    const source = `const { Window } = require('node-efl'); ${OPEN} (async () => { ${NODE_WORK} })();`;
    expect(await runProgram(source, { type: 'commonjs' })).to.deep.equal(ALL_DONE);
  });

  it('gives import and require one instance', async () => {
    const { stdout } = await runProgram(`
      import { createRequire } from 'node:module';
      import { Window } from 'node-efl';
      const require = createRequire(process.cwd() + '/');
      const win = require('node-efl/c').elm_win_util_standard_add('a', 'b');
      console.log(win instanceof Window, require('node-efl').Window === Window);
      win.delete();`);
    expect(stdout).to.equal('true true\n');
  });

  it('starts nothing on import', async () => {
    const { stdout } = await runProgram(`
      import 'node-efl'; import 'node-efl/c'; import 'node-efl/testing';
      import { readFileSync } from 'node:fs';
      console.log(readFileSync('/proc/self/maps', 'utf8').includes('libelementary'));`);
    expect(stdout).to.equal('false\n');
  });

  it('lives while a window is open, and ends with code 0 when the last one closes', async () => {
    const result = await runProgram(`${ESM}
      const other = new Window();
      win.delete();
      setTimeout(() => { console.log('still here'); other.delete(); }, 50).unref();`);
    expect(result).to.deep.equal({ ...CLEAN, stdout: 'still here\n' });
  });

  it('stops turning while the app is idle', async () => {
    const result = await runProgram(`${ESM}
      import { resourceCounts } from 'node-efl/testing';
      import { setTimeout } from 'node:timers/promises';
      win.content = new Label(win, { text: 'idle' });
      // Node wakes a hundred times here. An app that polled would never see the count stand still.
      for (let still = 0; still < 100; ) {
        const before = resourceCounts().iterations;
        await setTimeout(3);
        still = before === resourceCounts().iterations ? still + 1 : 0;
      }
      console.log('still');
      win.delete();`);
    expect(result).to.deep.equal({ ...CLEAN, stdout: 'still\n' });
  });

  const EXITS = {
    'the top level': 'process.exit(7);',
    'a timer': 'setTimeout(() => process.exit(7), 20);',
    'a listener inside a call': "win.on('hide', () => process.exit(7)); win.hide();",
    'a del listener': "new Label(win).on('del', () => process.exit(7)); win.delete();",
    "a listener that Ecore's loop calls": "win.on('focused', () => process.exit(7));",
  };
  for (const [place, source] of Object.entries(EXITS)) {
    it(`exits cleanly from ${place}, after terminate`, async () => {
      const result = await runProgram(
        `${ESM} app.on('terminate', () => console.log('terminate')); ${source}`,
      );
      expect(result).to.deep.equal({ ...CLEAN, code: 7, stdout: 'terminate\n' });
    });
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    it(`dies of ${signal} like any Node program`, async () => {
      const program = startProgram(`${ESM} console.log('ready');`);
      await program.printed('ready');
      program.child.kill(signal);
      expect(await program.ended).to.include({ signal, stderr: '' });
    });
  }

  for (const [when, order] of [
    ['before', (on) => on + OPEN],
    ['after', (on) => OPEN + on],
  ]) {
    it(`calls a SIGTERM listener added ${when} EFL started`, async () => {
      const listen = "process.on('SIGTERM', () => { console.log('caught'); win.delete(); });";
      const program = startProgram(
        `import { Window } from 'node-efl'; ${order(listen)} console.log('ready');`,
      );
      await program.printed('ready');
      program.child.kill('SIGTERM');
      expect(await program.ended).to.deep.equal({ ...CLEAN, stdout: 'ready\ncaught\n' });
    });
  }
});
