import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, runProgram } from '../support/program.js';

const LOADED = `process.report.getReport().sharedObjects.filter((path) => /node_efl|libelementary|libevas/.test(path))`;

const APP = `const { Button, host, Window } = await import('node-efl');
  for (const title of ['one', 'two']) new Button(new Window({ title })).window.delete();
  console.log(host.backend, ${LOADED}.length > 0);`;

const warningsIn = (stderr) => stderr.split('\n').filter((line) => line.includes('[NODE_EFL_FALLBACK]'));

describe('the choice of backend', () => {
  /** A copy of the package that has no addon. */
  let cwd;
  before(() => {
    cwd = mkdtempSync(join(tmpdir(), 'node-efl-no-addon-'));
    for (const name of ['package.json', 'dist', 'test/conformance'])
      cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  });
  after(() => rmSync(cwd, { recursive: true }));

  const run = (source, NODE_EFL_BACKEND, options) =>
    runProgram(source, { env: { NODE_EFL_BACKEND, NODE_EFL_ADDON: undefined }, ...options });

  it('is real EFL, silently, where the addon loads', async () => {
    for (const wanted of [undefined, '', 'native'])
      expect(await run(APP, wanted)).to.include({ code: 0, stdout: 'native true\n', stderr: '' });
  });

  it('is the fallback on request, with no warning and none of EFL loaded', async () => {
    expect(await run(APP, 'fallback')).to.include({ code: 0, stdout: 'fallback false\n', stderr: '' });
  });

  it('is the fallback where there is no addon, with one warning that gives the cause and the remedy', async () => {
    const { code, stdout, stderr } = await run(APP, undefined, { cwd });
    expect([code, stdout, warningsIn(stderr).length]).to.deep.equal([0, 'fallback false\n', 1]);
    expect(stderr).to.match(
      /because the addon is not built\. To get real EFL: sudo apt install .*libefl-all-dev/,
    );
  });

  for (const platform of ['darwin', 'win32']) {
    it(`is the fallback on ${platform}, even with an addon in place`, async () => {
      const pretend = `Object.defineProperty(process, 'platform', { value: '${platform}' });`;
      const { code, stdout, stderr } = await run(pretend + APP, undefined);
      expect([code, stdout, warningsIn(stderr).length]).to.deep.equal([0, 'fallback false\n', 1]);
      expect(stderr).to.include(`the addon is for Linux, not ${platform}. To get real EFL: use Linux`);
    });
  }

  it('throws if native is demanded and cannot be had', async () => {
    const { code, stderr } = await run(APP, 'native', { cwd });
    expect(code).to.equal(1);
    expect(stderr).to.include('ERR_EFL_UNAVAILABLE').and.include('the addon is not built');
  });

  it('throws for any other value', async () => {
    const { code, stderr } = await run(APP, 'Fallback');
    expect(code).to.equal(1);
    expect(stderr).to.include("RangeError: NODE_EFL_BACKEND must be 'native' or 'fallback', not 'Fallback'");
  });

  it('passes every recorded scenario with no addon on the disk', async () => {
    const source = `import { play, scenarios } from './test/conformance/player.js';
      let passed = 0;
      for (const scenario of scenarios) {
        const { actual, expected } = await play(scenario);
        if (actual.join() === expected.join()) passed++;
        else console.log(scenario.name);
      }
      console.log(passed, ${LOADED});`;
    expect(await run(source, undefined, { cwd, timeout: 110_000 })).to.include({
      code: 0,
      stdout: '101 []\n',
    });
  }).timeout(120_000);
});
