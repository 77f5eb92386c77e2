import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../../scripts/run.js';
import { runProgram } from '../support/program.js';

describe('the bundle', () => {
  it('loads none of the slow Node modules that few programs need', async () => {
    const { stdout } = await runProgram(`
      const before = new Set(process.moduleLoadList);
      const { Window } = await import('node-efl');
      new Window().delete();
      console.log(process.moduleLoadList.filter((name) => !before.has(name)).join());`);
    expect(stdout).not.to.match(/NativeModule (child_process|crypto|os|worker_threads)\b/);
  });

  it('has no object of all functions, as using their namespace for a value would make', () => {
    expect(readFileSync(join(ROOT, 'dist/core.js'), 'latin1').includes('functions_exports')).to.equal(false);
  });

  describe('and its code cache', () => {
    let dist, cache;

    beforeEach(() => {
      dist = mkdtempSync(join(tmpdir(), 'node-efl-dist-'));
      cpSync(join(ROOT, 'dist'), dist, { recursive: true, filter: (path) => !path.endsWith('types') });
      cache = join(
        dist,
        readdirSync(dist).find((name) => name.endsWith('.cache')),
      );
    });
    afterEach(() => rmSync(dist, { recursive: true }));

    const errorName = async () =>
      (await runProgram(`console.log((await import('${dist}/index.mjs')).EflError.prototype.name)`)).stdout;

    it('works without the cache', async () => {
      rmSync(cache);
      expect(await errorName()).to.equal('EflError\n');
    });

    it('works with a cache that is cut short', async () => {
      writeFileSync(cache, readFileSync(cache).subarray(0, 1000));
      expect(await errorName()).to.equal('EflError\n');
    });

    it('follows a later edit that keeps the length', async () => {
      const core = join(dist, 'core.js');
      writeFileSync(core, readFileSync(core, 'latin1').replace('name = "EflError"', 'name = "Replaced"'));
      utimesSync(cache, 0, 0);
      expect(await errorName()).to.equal('Replaced\n');
    });
  });
});
