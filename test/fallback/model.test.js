import { expect } from 'chai';
import fc from 'fast-check';
import { startPlayer } from './model/players.js';
import { sequences } from './model/sequences.js';

const numRuns = Number(process.env.MODEL_RUNS ?? 40);
const seed = Number(process.env.MODEL_SEED ?? 1);
const TIME_LIMIT = 120_000 + numRuns * 2000;

describe('the fallback, against real EFL', () => {
  it(`gives the same callbacks, signals and state in ${numRuns} random sequences`, async () => {
    const players = await Promise.all(['native', 'fallback'].map((name) => startPlayer(name, TIME_LIMIT)));
    const agree = fc.asyncProperty(sequences, async (sequence) => {
      const [real, model] = await Promise.all(players.map((player) => player.play(sequence)));
      expect(model).to.deep.equal(real);
    });
    try {
      await fc.assert(agree, { numRuns, seed });
    } finally {
      await Promise.all(players.map((player) => player.stop()));
    }
  }).timeout(TIME_LIMIT);
});
