// npm run sweep -- [--seed 7] [--seeds 3] [--depth 6] [--only 'elm_box_|Box'] [--case ID]... [--deaths FILE]
import { randomInt } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { startTesting } from 'node-efl/testing';
import { loadPlan } from './plan.js';
import { casesOf, explain, sweep } from './run.js';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values } = parseArgs({
  options: {
    seed: text(String(randomInt(1e6))),
    seeds: text('3'),
    depth: text('6'),
    only: text(''),
    patience: text('20'),
    deaths: { type: 'string' },
    case: { type: 'string', multiple: true },
  },
});

function onDeath(death) {
  console.log(explain(death, values.case ? Infinity : undefined));
  if (values.deaths) appendFileSync(values.deaths, `${JSON.stringify(death)}\n`);
}

await startTesting({ display: 'xvfb' });
const plan = await loadPlan();
const seeds = Array.from(
  { length: values.case ? 1 : Number(values.seeds) },
  (_, at) => Number(values.seed) + at,
);
for (const seed of seeds) {
  const ids =
    values.case ?? casesOf(plan, seed, values.depth).filter((id) => new RegExp(values.only).test(id));
  const options = { display: process.env.DISPLAY, patience: Number(values.patience), onDeath };
  const { calls, called, accepted, unclear, deaths } = await sweep(plan, ids, options);
  for (const problem of unclear.values()) console.log(`unclear: ${problem}`);
  const refused = [...called].filter(
    (name) => !accepted.has(name) && ids.includes(`function/${name}/${seed}/${values.depth}`),
  );
  if (!values.case && refused.length > 0) console.log(`always refused: ${refused.join(' ')}`);
  console.log(
    `seed ${seed}: ${ids.length} cases, ${calls} calls, ${deaths.length} crashes or hangs, ${unclear.size} unclear errors`,
  );
  if (deaths.length + unclear.size > 0) process.exitCode = 1;
}
