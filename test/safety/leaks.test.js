import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { startNode } from '../support/program.js';

const TRIALS = fileURLToPath(new URL('leak-trials.js', import.meta.url));
// AddressSanitizer keeps freed memory back, so the process grows whatever we do.
const measuresMemory = !process.env.LD_PRELOAD?.includes('asan');

async function trial(name) {
  // Otherwise Eina puts off up to 262,144 frees until the loop is idle, which these never let it be.
  const options = { env: { ELM_ENGINE: 'buffer', EINA_FREEQ_BYPASS: '1' }, timeout: 170_000 };
  // V8 would otherwise grow its young generation by tens of megabytes, which would read as a leak.
  const flags = ['--expose-gc', '--max-semi-space-size=1'];
  const { code, stdout, stderr } = await startNode([...flags, TRIALS, name], options).ended;
  expect(code, stderr).to.equal(0);
  return JSON.parse(stdout);
}

describe('garbage collection', function () {
  this.timeout(180_000);

  it('spares a listener while its object lives, and takes both afterwards', async () => {
    const { calls, whileAlive, afterwards } = await trial('collection');
    expect(calls).to.have.members(['signal', 'event', 'c', 'edje', 'format', 'item', 'row', 'del']);
    expect(whileAlive).to.deep.equal([]);
    expect(afterwards).to.deep.equal([]);
  });

  it('holds no more after 100,000 objects were made, listened to and deleted', async () => {
    const { before, after, calls, heapGrowth, residentGrowth } = await trial('cycles');
    expect(calls).to.equal(2 * 140_000);
    expect(after).to.deep.equal(before);
    // Each limit is far below the smallest thing that a cycle could leave: 10 and 80 bytes a cycle.
    expect(heapGrowth).to.be.below(1e6);
    if (measuresMemory) expect(residentGrowth).to.be.below(8e6);
  });

  it('holds nothing of any widget, or of its listeners, once it is deleted', async () => {
    const { tried, leaking } = await trial('widgets');
    expect(tried).to.be.above(55);
    expect(leaking).to.deep.equal([]);
  });
});
