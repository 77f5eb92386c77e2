import * as c from 'node-efl/c';
import { callFunction } from './calls.js';
import { atFittingMoment, fitted } from './recipes.js';
import { awkward, ordinary, wrong } from './values.js';

const MAX_RETRIES = 60;

/** Arguments that are mostly ordinary. `odds` is the chance of each being awkward. */
export function argumentsFor(params, world, subject, odds) {
  return params.map((param) =>
    world.random.chance(odds)
      ? world.random.pick(awkward(param, world, subject))()
      : ordinary(param, world, subject),
  );
}

/** A setting outlives its case. Gives the function that puts it back. */
export function remember(name, { functions }) {
  const getter = name.replace(/_set$/, '_get');
  if (getter === name || functions.get(getter)?.length !== 0) return () => {};
  const before = [c[getter]()].flat();
  return () => {
    try {
      c[name](...before);
    } catch {
      // The getter gives something that the setter does not take, such as null.
    }
  };
}

/** Calls one function with wrong, awkward and ordinary values for each argument in turn. */
export async function sweepFunction(world, name, depth) {
  const { random, plan } = world;
  const params = plan.functions.get(name);
  const owner = params[0]?.type.kind === 'object' && params[0].type.name;
  const restore = remember(name, plan);
  let subject;
  const plain = (odds) => {
    if (!owner) return argumentsFor(params, world, undefined, odds);
    if (!subject || subject.deleted) subject = world.some(owner);
    return [subject, ...argumentsFor(params.slice(1), world, subject, odds)];
  };
  const usual = (odds = 0) => fitted(name, world, plain(odds));
  let accepted = false;
  const call = (args) =>
    atFittingMoment(name, world, () => void (accepted |= callFunction(world, name, args)));
  if (!owner && params.length > 0) world.make('Widget', true);

  let base = usual();
  callFunction(world, name, []);
  for (const [index, param] of params.entries()) {
    for (const make of wrong(param, world)) {
      if (base.some((value) => value?.deleted === true)) base = usual();
      callFunction(world, name, base.with(index, make()));
    }
  }

  const trials = params.flatMap((param, index) =>
    random
      .shuffled(awkward(param, world, subject))
      .slice(0, depth)
      .map((make) => () => usual().with(index, make())),
  );
  const mixed = Array(Math.min(depth, 2 * params.length + 1)).fill(() => usual(0.6));
  const onRelative = () => usual(0.6).with(0, random.pick(awkward(params[0], world, subject))());
  if (owner) mixed.push(...Array(depth).fill(onRelative));
  for (const trial of random.shuffled([...trials, ...mixed, usual, usual])) {
    call(trial());
    if (random.chance(0.3)) await world.render();
    if (random.chance(0.1)) world.poke();
  }
  // A function that was only ever refused has not been tested.
  for (let retry = 0; !accepted && retry < MAX_RETRIES; retry++) {
    if (owner && retry % 2 === 0) subject = world.make(owner, random.chance(0.7));
    call(usual());
  }
  await world.end();
  restore();
}
