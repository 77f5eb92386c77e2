import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { cli, scratchProject } from './support.js';
import { ROOT, startNode } from '../support/program.js';

const run = (args, options) => cli(args, options).ended;

describe('the node-efl command', () => {
  it('has help, for itself and for each command, and a version', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await run(['--version'])).to.include({ code: 0, stdout: `${version}\n` });
    expect((await run(['--help'])).stdout).to.match(/init.*run.*doctor/s);
    expect((await run(['run', '--help'])).stdout).to.include('--screenshot FILE');
  });

  for (const [args, message] of [
    [['launch'], "there is no command 'launch'"],
    [['run'], 'run takes the file to run'],
    [['run', 'absent.ts'], 'there is no file'],
    [['run', 'package.json', '--device', 'tv'], "--device must be mobile or watch, not 'tv'"],
    [['run', 'package.json', '--fast'], "Unknown option '--fast'"],
    [['init'], 'init takes one folder'],
  ]) {
    it(`refuses \`${args.join(' ')}\` in one line`, async () => {
      const { code, stderr } = await run(args);
      expect(code).to.equal(2);
      expect(stderr)
        .to.include(message)
        .and.to.match(/^node-efl: .*\n$/);
    });
  }
});

describe('node-efl init', () => {
  for (const backend of ['native', 'fallback']) {
    it(`makes an app whose UI tests pass on the ${backend} backend`, async () => {
      const folder = join(scratchProject(), 'Mÿ App');
      expect(await run(['init', folder])).to.include({ code: 0, stderr: '' });
      expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name).to.equal('m-app');
      const args = ['--import', import.meta.resolve('tsx'), '--test-reporter=tap', 'test/app.test.ts'];
      const env = { DISPLAY: undefined, NODE_EFL_BACKEND: backend };
      const { code, stdout } = await startNode(args, { cwd: folder, env }).ended;
      expect(stdout).to.include('# pass 2');
      expect(code).to.equal(0);
    });
  }

  it('writes nothing into a folder that has files', async () => {
    const folder = join(scratchProject(), 'taken');
    mkdirSync(folder);
    writeFileSync(join(folder, 'notes.txt'), 'mine');
    expect((await run(['init', folder])).stderr).to.include('is not empty (it has notes.txt)');
    expect(readdirSync(folder)).to.deep.equal(['notes.txt']);
  });
});

describe('node-efl doctor', () => {
  it('reports a healthy machine', async () => {
    const { code, stdout } = await run(['doctor']);
    expect(code).to.equal(0);
    for (const line of [
      /^backend +native$/m,
      /^EFL +1\.\d+\.\d+$/m,
      /^engine +\w+_x11$/m,
      ...['keys', 'keygrab', 'rotary', 'circle', 'rotaryMenu', 'floatingButton'].map(
        (feature) => new RegExp(`^${feature} +builtin$`, 'm'),
      ),
    ]) {
      expect(stdout).to.match(line);
    }
    expect(stdout).not.to.include('To mend');
  });

  it('gives the cause and the remedy when the addon does not load', async () => {
    const env = { NODE_EFL_BACKEND: undefined, NODE_EFL_ADDON: join(ROOT, 'package.json') };
    const { code, stdout, stderr } = await run(['doctor'], { env });
    expect({ code, stderr }).to.deep.equal({ code: 1, stderr: '' });
    expect(stdout).to.match(
      /^backend +fallback, because the addon does not load.*\n +To mend: sudo apt install/m,
    );
  });
});
