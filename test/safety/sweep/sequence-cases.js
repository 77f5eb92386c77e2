// Random calls on one object of a class, and on what comes of them.
import { signalNames } from '../../support/signal-names.js';
import { callFunction } from './calls.js';
import { argumentsFor } from './function-cases.js';
import { callSomeHelper } from './helper-calls.js';
import { useSomeMember } from './member-calls.js';
import { changeSurroundings, hurry } from './surrounding-calls.js';

const MAX_NESTING = 3;
const MAX_NESTED_CALLS_A_STEP = 6;

function callSomeFunction(world, subject) {
  const { random, plan } = world;
  const all = [...plan.functions].filter(([, [first]]) => world.is(subject, first?.type.name));
  const own = all.filter(([, [first]]) => first.type.name === subject.constructor.name);
  const [name, params] = random.pick(own.length > 0 && random.chance(world.ownOdds) ? own : all) ?? [];
  if (name) callFunction(world, name, [subject, ...argumentsFor(params.slice(1), world, subject, 0.15)]);
}

export function callAtRandom(world, hero) {
  const { random } = world;
  if (world.mixesMembers && random.chance(0.05)) return changeSurroundings(world);
  const others = world.living(random.pick(['Item', 'Item', 'EvasObject', 'VgNode', 'TextblockCursor']));
  const subject = (hero.deleted || random.chance(0.3) ? random.pick(others) : undefined) ?? hero;
  world.usesClasses = world.mixesMembers && random.chance(0.85);
  (world.usesClasses ? useSomeMember : callSomeFunction)(world, subject);
}

function useHero(world, hero) {
  const widget = world.is(hero, 'Item') && !hero.deleted ? hero.widget : hero;
  if (world.is(widget, 'Widget') && world.random.chance(0.3))
    callFunction(world, 'elm_object_focus_set', [widget, true]);
  do world.poke();
  while (world.random.chance(0.5));
}

async function play(world, className, depth, isNested) {
  const { random } = world;
  const makeHero = () => world.make(className, random.chance(0.8));
  let hero = makeHero();
  const allowCalls = isNested ? interjectCalls(world, () => hero) : () => {};
  for (let step = 0; hero && step < 12 * depth; step++) {
    allowCalls();
    callAtRandom(world, hero);
    if (random.chance(0.1)) useHero(world, hero);
    if (world.mixesMembers && random.chance(0.04)) await callSomeHelper(world);
    if (random.chance(0.15)) await world.render(random.chance(0.1) ? 30 : 0);
    if (hero.deleted && random.chance(0.2)) hero = makeHero() ?? hero;
  }
  await world.end();
}

export const sweepSequence = (world, className, depth) => play(world, className, depth, false);

/** The same, with more such calls from inside listeners and callbacks. */
export const sweepNested = (world, className, depth) => play(world, className, depth, true);

/** Has listeners and callbacks make calls too, with these `odds`. Gives the function that allows a step's worth. */
export function interjectCalls(world, heroNow, odds = 1, react = callAtRandom) {
  let [level, left] = [0, 0];
  world.interject = (cause) => {
    if (level === MAX_NESTING || left === 0 || !heroNow() || !world.random.chance(odds)) return;
    world.journal.step(`# ${'>'.repeat(++level)} in ${cause}`);
    try {
      for (let count = 0; count < 2 && left > 0; count++) {
        left--;
        react(world, heroNow());
      }
    } finally {
      world.journal.step(`# ${'<'.repeat(level--)}`);
    }
  };
  const listenTo = (object) => {
    for (const name of (object?.on && !object.deleted && signalNames(object)) || [])
      world.attempt(() => object.on(name, () => world.interject(`${world.nameOf(object)} ${name}`)));
  };
  // What there is so far is the object's own: its window, its widget, its items and its content.
  for (const object of new Set([heroNow(), ...world.living('EvasObject'), ...world.living('Item')]))
    listenTo(object);
  world.onMade = (object) => world.random.chance(world.listenOdds) && listenTo(object);
  return () => (left = MAX_NESTED_CALLS_A_STEP);
}

/** Either of those, with most calls made through the classes, and a few to the testing helpers and the surroundings. */
export function sweepMembers(world, className, depth) {
  world.mixesMembers = true;
  if (world.random.chance(0.5)) hurry(world);
  return (world.random.chance(0.6) ? sweepNested : sweepSequence)(world, className, depth);
}
