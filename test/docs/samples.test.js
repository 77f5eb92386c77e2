import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { cli, scratchProject } from '../cli/support.js';
import { ROOT } from '../support/program.js';
import { asModule, commentSamples, isComplete, manualSamples } from './samples.js';
import { typeErrors } from './typescript.js';

describe('the manual', () => {
  it('has code samples, and doc comments, that type-check', function () {
    this.timeout(120_000);
    const samples = [...manualSamples(), ...commentSamples()];
    expect(samples).to.have.length.above(100);
    expect(typeErrors(Object.fromEntries(samples.map((one) => [one.where, asModule(one)])))).to.deep.equal(
      [],
    );
  });

  for (const { where, code } of manualSamples().filter(isComplete)) {
    it(`has a complete sample at ${where} that runs`, async () => {
      const cwd = scratchProject();
      writeFileSync(join(cwd, 'sample.mts'), code);
      // A test ends by itself. An app is ended by its screenshot.
      const ending = code.includes("'node-efl/testing'") ? [] : ['--screenshot', 'sample.png'];
      expect(await cli(['run', 'sample.mts', ...ending], { cwd }).ended).to.include({ code: 0, stderr: '' });
    });
  }

  it('links only to files that exist', () => {
    const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
    const broken = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) =>
        [...readFileSync(join(ROOT, page), 'utf8').matchAll(/(?:\]\(|src=")(?!https?:|#)([^)"#]+)/g)]
          .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
          .map(([, target]) => `${page}: ${target}`),
      );
    expect(broken).to.deep.equal([]);
  });
});
