import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compileC } from '../support/compile.js';
import { runProgram, startProgram } from '../support/program.js';

const IMPORT = "import { app, Label, Window } from 'node-efl'; import * as c from 'node-efl/c';";
const REPORT =
  "try { new Window().delete(); console.log('opened'); } catch (e) { console.log(e.code, e.message); }";
const NO_DISPLAY = { DISPLAY: undefined, ELM_ENGINE: undefined };

describe('starting EFL', () => {
  it('prints nothing, and leaves no helper process behind', async () => {
    const result = await runProgram(`${IMPORT}
      import { readFileSync } from 'node:fs';
      const win = new Window();
      win.content = new Label(win, { text: 'quiet' });
      win.on('focused', () => setImmediate(() => {
        process.stdout.write(readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8'));
        win.delete();
      }));
      win.show();`);
    expect(result).to.deep.equal({ code: 0, signal: null, stdout: '', stderr: '' });
  });

  it("still shows EFL's own errors", async () => {
    const { stderr } = await runProgram(`${IMPORT}
      const win = new Window();
      c.elm_object_part_content_set(new Label(win), 'no-such-part', new Label(win));
      win.delete();`);
    expect(stderr).to.match(/ERR.*no-such-part/);
  });

  it('does not change the environment that children get', async () => {
    const { stdout } = await runProgram(`${IMPORT}
      const before = new Set(Object.keys(process.env));
      new Window().delete();
      console.log(Object.keys(process.env).filter((name) => !before.has(name)));`);
    expect(stdout).to.equal('[]\n');
  });

  it('throws ERR_EFL_NO_DISPLAY with the remedy when no display is set', async () => {
    const result = await runProgram(IMPORT + REPORT, { env: NO_DISPLAY });
    expect(result).to.include({ code: 0, stderr: '' });
    expect(result.stdout).to.match(/^ERR_EFL_NO_DISPLAY .*xvfb-run.*ELM_ENGINE=buffer/);
  });

  it('throws ERR_EFL_NO_DISPLAY, and prints nothing, when the display does not open', async () => {
    const result = await runProgram(IMPORT + REPORT, { env: { ...NO_DISPLAY, DISPLAY: 'no display here' } });
    expect(result).to.include({ code: 0, stderr: '' });
    expect(result.stdout).to.match(/^ERR_EFL_NO_DISPLAY .*DISPLAY=no display here/);
  });

  it('needs no display with the buffer engine', async () => {
    const result = await runProgram(IMPORT + REPORT, { env: { ...NO_DISPLAY, ELM_ENGINE: 'buffer' } });
    expect(result).to.include({ code: 0, stdout: 'opened\n', stderr: '' });
  });

  it('starts for a user who has no home folder', async () => {
    const result = await runProgram(IMPORT + REPORT, {
      env: { HOME: '/dev/null/home', XDG_RUNTIME_DIR: undefined },
    });
    expect(result).to.include({ code: 0, stdout: 'opened\n' });
  });

  it('lets Node see every child exit, also those that end while EFL starts', async () => {
    const result = await runProgram(`${IMPORT}
      import { spawn } from 'node:child_process';
      import { once } from 'node:events';
      const child = (_, index) => once(spawn('sleep', [String(index * 0.003)]), 'exit');
      const early = Array.from({ length: 20 }, child);
      const win = new Window();
      const exits = await Promise.all([...early, ...Array.from({ length: 20 }, child)]);
      console.log(exits.filter(([code]) => code === 0).length);
      win.delete();`);
    expect(result.stdout, JSON.stringify(result)).to.equal('40\n');
  });

  it("reaps EFL's own children, and tells EFL how they ended", async () => {
    const options = { packages: ['ecore'], flags: ['-shared', '-fPIC'] };
    const addon = compileC(new URL('efl-child.c', import.meta.url), 'efl-child.node', options);
    const program = startProgram(
      `${IMPORT} new Window(); process.dlopen({ exports: {} }, ${JSON.stringify(addon)});`,
    );
    try {
      await program.printed('ended with 5');
      const { pid } = program.child;
      expect(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')).to.equal('');
    } finally {
      program.child.kill();
    }
  });

  const OPEN_MANY =
    "import { openSync } from 'node:fs'; const openMany = () => { for (let i = 0; i < 1100; i++) openSync('/dev/null'); };";

  it('refuses clearly when over 1,024 descriptors are already open', async () => {
    const result = await runProgram(`${IMPORT} ${OPEN_MANY} openMany(); ${REPORT}`);
    expect(result).to.include({ code: 0, stderr: '' });
    expect(result.stdout).to.match(/^ERR_EFL_UNSUPPORTED .*file descriptors/);
  });

  it('works with over 1,024 descriptors opened later', async () => {
    const result = await runProgram(`${IMPORT} ${OPEN_MANY}
      import { settle } from 'node-efl/testing';
      const first = new Window();
      openMany();
      const win = new Window({ size: [100, 100] });
      win.content = new Label(win, { text: 'late' });
      win.show();
      await settle();
      console.log(win.active);
      app.quit();`);
    expect(result).to.include({ code: 0, stdout: 'true\n', stderr: '' });
  });

  it('refuses a worker thread, and goes on working', async () => {
    const inWorker = `const { Window } = require('node-efl'); require('node-efl/c'); ${REPORT}`;
    const result = await runProgram(`${IMPORT}
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const work = () => once(new Worker(${JSON.stringify(inWorker)}, { eval: true, execArgv: [] }), 'exit');
      await work();
      const win = new Window({ title: 'main' });
      await work();
      console.log(win.title);
      win.delete();`);
    expect(result).to.include({ code: 0, stderr: '' });
    expect(result.stdout.match(/^\w+/gm).sort()).to.deep.equal([
      'ERR_EFL_WRONG_THREAD',
      'ERR_EFL_WRONG_THREAD',
      'main',
    ]);
  });

  it('ends with a message, after terminate, when the X server goes', async () => {
    const stdio = ['ignore', 'ignore', 'ignore', 'pipe'];
    const server = spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp'], { stdio, timeout: 25_000 });
    const DISPLAY = `:${String(await once(server.stdio[3], 'data')).trim()}`;
    const program = startProgram(
      `${IMPORT}
      const win = new Window({ title: 'unsaved' });
      app.on('terminate', () => { console.log('saving', win.title); win.delete(); });
      win.once('focused', () => console.log('ready')).show();`,
      { env: { DISPLAY } },
    );
    await program.printed('ready').finally(() => server.kill());
    const { code, stdout, stderr } = await program.ended;
    expect({ code, stdout }).to.deep.equal({ code: 1, stdout: 'ready\nsaving unsaved\n' });
    expect(stderr).to.include('the connection to the X server was lost');
  });
});
