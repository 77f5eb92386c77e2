import { createHash } from 'node:crypto';

/** Random choices that depend on `seed` alone. */
export function randomFrom(seed) {
  let [block, used] = [Buffer.from(seed), Infinity];
  const fraction = () => {
    if (used >= block.length) [block, used] = [createHash('sha512').update(block).digest(), 0];
    return block.readUInt32LE((used += 4) - 4) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  return {
    fraction,
    below,
    chance: (odds) => fraction() < odds,
    pick: (choices) => choices[below(choices.length)],
    shuffled: (choices) =>
      choices
        .map((choice) => ({ choice, place: fraction() }))
        .sort((a, b) => a.place - b.place)
        .map(({ choice }) => choice),
  };
}
