import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, startNode } from '../support/program.js';
import { FILES, LEFT_OUT, REFUSED } from './shared.js';

const TIME_LIMIT = 300_000;
const pathOf = (name) => join(ROOT, 'test', `${name}.test.js`);

describe('the behaviour suite, on the fallback', () => {
  let report;

  before(async function () {
    this.timeout(TIME_LIMIT + 10_000);
    const folder = mkdtempSync(join(tmpdir(), 'node-efl-behaviour-'));
    const output = join(folder, 'report.json');
    const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
    const options = ['--reporter', 'json', '--reporter-option', `output=${output}`];
    const leftOut = ['--invert', '--grep', Object.values(LEFT_OUT).flat().join('|')];
    const env = { NODE_EFL_BACKEND: 'fallback', DISPLAY: undefined };
    try {
      const args = [mocha, ...options, ...leftOut, ...FILES.map(pathOf)];
      const { signal, stderr } = await startNode(args, { env, timeout: TIME_LIMIT }).ended;
      expect({ signal, stderr }).to.deep.equal({ signal: null, stderr: '' });
      report = JSON.parse(readFileSync(output, 'utf8'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  for (const name of FILES) {
    it(name, () => {
      const isHere = ({ file }) => file === pathOf(name);
      const isExpected = ({ err }) =>
        err.code === 'ERR_EFL_UNSUPPORTED' && REFUSED.includes(err.message.split(' ')[0]);
      const failures = report.failures.filter((test) => isHere(test) && !isExpected(test));
      expect(failures.map(({ fullTitle, err }) => `${fullTitle}: ${err.message}`)).to.deep.equal([]);
      expect(report.passes.filter(isHere)).to.not.be.empty;
    });
  }
});
