// Threads, descriptors and the X server, at bad moments. test/core/startup.test.js has the plain cases.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { runProgram, startProgram } from '../support/program.js';

const IMPORT = `
  import { once } from 'node:events';
  import { app, Button, Fileselector, Window } from 'node-efl';
  import * as c from 'node-efl/c';
  import { click } from 'node-efl/testing';`;

describe('a worker thread', () => {
  it('is refused at every way in, and harms nothing when it quits the app or is stopped', async () => {
    const inWorker = `
      const { app, config, rotary, Transit } = require('node-efl');
      const c = require('node-efl/c');
      const uses = [() => config.scale, () => rotary.on('rotate', () => {}), () => new Transit(), () => c.ecore_job_add(() => {})];
      const codes = uses.map((use) => { try { use(); } catch ({ code }) { return code; } });
      app.quit();
      c.elm_exit();
      require('node:worker_threads').parentPort.postMessage(codes);
      setInterval(() => {}, 1000);`;
    const result = await runProgram(`${IMPORT}
      import { Worker } from 'node:worker_threads';
      const win = new Window({ size: [100, 100], visible: true });
      const worker = new Worker(${JSON.stringify(inWorker)}, { eval: true, execArgv: [] });
      const [codes] = await once(worker, 'message');
      await worker.terminate();
      win.content = new Button(win).on('clicked', () => console.log(...new Set(codes), codes.length));
      await click(win.content);
      app.quit();`);
    expect(result).to.include({ code: 0, stdout: 'ERR_EFL_WRONG_THREAD 4\n', stderr: '' });
  });
});

describe('an EFL library that is loaded ahead of the addon', () => {
  it('is named in a warning, and the app runs', async () => {
    const LD_PRELOAD = `${process.env.LD_PRELOAD ?? ''} libevas.so.1`;
    const source = `${IMPORT} const win = new Window(); console.log(new Button(win, { text: 'Ran' }).text); win.delete();`;
    const { stdout, stderr } = await runProgram(source, { env: { LD_PRELOAD } });
    expect(stdout).to.equal('Ran\n');
    expect(stderr).to.match(/\[NODE_EFL_PRELOADED\].*libeina/);
  });
});

describe('over 1,024 open descriptors', () => {
  it('do not trouble what EFL starts later: a window, the animator and its threads', async () => {
    const { code, stdout } = await runProgram(`${IMPORT}
      import { openSync } from 'node:fs';
      await new Promise((resolve) => c.ecore_job_add(resolve));
      for (let count = 0; count < 1100; count++) openSync('/dev/null');
      const win = new Window({ size: [300, 300], visible: true });
      await new Promise((resolve) => c.ecore_animator_add(() => (resolve(), false)));
      const files = (win.content = new Fileselector(win, { path: 'test/safety' }));
      await new Promise((resolve) => files.addFilter('All', () => (resolve(), true)));
      console.log('listed');
      app.quit();`);
    expect({ code, stdout }).to.deep.equal({ code: 0, stdout: 'listed\n' });
  });
});

describe("the addon's overrides", () => {
  it("come before EFL's own functions for a library that is loaded late", async () => {
    // Not stderr: Node makes that non-blocking, and the loader drops what a full pipe does not take.
    const log = join(homedir(), 'bindings');
    const { child, ended } = startProgram(
      `${IMPORT}
      new Window();
      app.quit();`,
      { env: { LD_DEBUG: 'bindings', LD_DEBUG_OUTPUT: log } },
    );
    await ended;
    const bindings = readFileSync(`${log}.${child.pid}`, 'utf8').match(
      /file \S+module\.so .*`ecore_job_add'/g,
    );
    expect(bindings).to.not.be.empty;
    for (const binding of bindings) expect(binding).to.include('node_efl.node');
  });
});

describe('losing the X server', () => {
  it('inside a listener runs each terminate listener, though one uses the display', async () => {
    const stdio = ['ignore', 'ignore', 'ignore', 'pipe'];
    const server = spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp'], { stdio, timeout: 25_000 });
    const DISPLAY = `:${String(await once(server.stdio[3], 'data')).trim()}`;
    const { code, stdout, stderr } = await runProgram(
      `${IMPORT}
      const win = new Window({ size: [100, 100], visible: true });
      app.on('terminate', () => (win.title = 'closing', win.delete(), console.log('first')));
      app.on('terminate', () => console.log('second'));
      win.content = new Button(win).on('clicked', () => {
        process.kill(${server.pid});
        for (;;) new Window();
      });
      await click(win.content);`,
      { env: { DISPLAY } },
    ).finally(() => server.kill());
    expect({ code, stdout }).to.deep.equal({ code: 1, stdout: 'first\nsecond\n' });
    expect(stderr).to.include('the connection to the X server was lost');
  });
});
