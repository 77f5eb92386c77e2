import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { waitFor } from 'node-efl/testing';
import { runProgram, startNode, startProgram } from '../support/program.js';

const NO_DISPLAY = { DISPLAY: undefined, ELM_ENGINE: undefined, NODE_EFL_TEST_DISPLAY: undefined };
const IMPORTS = `
  import { Window } from 'node-efl';
  import { reset, screenshot, startTesting } from 'node-efl/testing';`;

// Other runs may take a number as soon as it is free, so a server is known by its process.
const serverOf = (pid) => {
  const childrenOf = (id) =>
    readFileSync(`/proc/${id}/task/${id}/children`, 'utf8').split(' ').filter(Boolean);
  return childrenOf(pid).flatMap(childrenOf)[0];
};

async function startWithWindow(env = NO_DISPLAY) {
  const program = startProgram(
    `${IMPORTS}
    await startTesting();
    const win = new Window({ size: [40, 30], visible: true });
    console.log(process.env.DISPLAY, (await screenshot(win)).width, 'ready');
    process.stdin.on('end', reset).resume();`,
    { env },
  );
  await program.printed('ready');
  const [display, width] = program.output.stdout.split(' ');
  expect(width).to.equal('40');
  return { ...program, display, server: serverOf(program.child.pid) };
}

async function expectCleanEnd({ ended }) {
  const { code, stderr } = await ended;
  // On a busy machine, Ecore remarks on each frame that it woke up late for.
  expect([code, stderr.replace(/^ERROR: ecore_animator thread.*\n/gm, '')]).to.deep.equal([0, '']);
}

describe('startTesting', () => {
  it('gives parallel runs a server each, which ends with its run, however that ends', async () => {
    const runs = await Promise.all([startWithWindow(), startWithWindow()]);
    const [calm, killed] = runs;
    expect(calm.display)
      .to.match(/^:\d+$/)
      .and.not.equal(killed.display);
    for (const { server } of runs) expect(readFileSync(`/proc/${server}/comm`, 'utf8')).to.equal('Xvfb\n');
    calm.child.stdin.end();
    killed.child.kill('SIGKILL');
    await expectCleanEnd(calm);
    await waitFor(() => runs.every(({ server }) => !existsSync(`/proc/${server}`)));
  });

  it('starts no server for the buffer engine', async () => {
    const run = await startWithWindow({ ...NO_DISPLAY, NODE_EFL_TEST_DISPLAY: 'buffer' });
    expect(run).to.include({ display: 'undefined', server: undefined });
    run.child.stdin.end();
    await expectCleanEnd(run);
  });

  it('says so when Xvfb is missing, or it comes too late', async () => {
    const { stdout } = await runProgram(
      `${IMPORTS}
      const report = (error) => console.log(error.code, error.message);
      await startTesting().catch(report);
      process.env.ELM_ENGINE = 'buffer';
      new Window().delete();
      await startTesting().catch(report);`,
      { env: { ...NO_DISPLAY, PATH: '/nonexistent' } },
    );
    expect(stdout).to.match(/^ERR_EFL_NO_DISPLAY Xvfb did not start: .*not found\nInstall it/);
    expect(stdout).to.include('ERR_EFL_INVALID_STATE startTesting: EFL has already started');
  });

  it('is all that mocha needs, and input works on the buffer engine too', async () => {
    const kit = fileURLToPath(import.meta.resolve('node-efl/testing'));
    const files = ['click', 'keyboard'].map((name) => `test/testing/${name}.test.js`);
    const args = ['--no-config', '--require', kit, '--timeout', '25000', '--grep', 'window|any text'];
    const { code, stdout, stderr } = await startNode(['node_modules/mocha/bin/mocha.js', ...args, ...files], {
      env: { ...NO_DISPLAY, ELM_ENGINE: 'buffer' },
    }).ended;
    expect(code, stdout + stderr).to.equal(0);
    expect(stdout).to.match(/[1-9]\d* passing/);
  });
});
