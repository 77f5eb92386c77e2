import { expect } from 'chai';
import { play, scenarios } from './player.js';

describe("dispatch as recorded from Tizen's library", () => {
  it('has every scenario', () => expect(scenarios).to.have.length(101));

  for (const scenario of scenarios) {
    it(scenario.name, async () => {
      const { actual, expected } = await play(scenario);
      expect(actual).to.deep.equal(expected);
    });
  }
});
