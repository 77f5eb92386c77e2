import { expect } from 'chai';
import * as c from 'node-efl/c';
import { loadPlan } from './sweep/plan.js';
import { casesOf, explain, sweep } from './sweep/run.js';

const SEED = 1;
const DEPTH = 1;

describe('a sweep of every function and class with hostile arguments', function () {
  this.timeout(1_800_000);
  let report;
  before(async () => {
    const plan = await loadPlan();
    report = await sweep(plan, casesOf(plan, SEED, DEPTH), { display: process.env.DISPLAY });
  });

  it('calls all that node-efl/c exports, at least once with arguments that it accepts', () => {
    const functions = Object.keys(c).filter((name) => typeof c[name] === 'function');
    expect(functions).to.have.length.above(2900);
    expect(functions.filter((name) => !report.called.has(name))).to.deep.equal([]);
    expect(functions.filter((name) => !report.accepted.has(name))).to.deep.equal([]);
  });

  it('neither crashes nor hangs', () => {
    expect(report.deaths.map((death) => explain(death)).join('\n')).to.equal('');
  });

  it('gets only errors that were written for the caller', () => {
    expect([...report.unclear.values()]).to.deep.equal([]);
  });
});
