import * as classes from 'node-efl';
import { attempt } from './calls.js';
import { argumentsFor } from './function-cases.js';
import { awkward, ordinary, WRONG } from './values.js';

const OPTIONS = [
  'icon',
  'end',
  'title',
  'style',
  'content',
  'parent',
  'before',
  'after',
  'onSelect',
  'group',
];
const ANY = [
  ...['text', 'part', 'file'].map((name) => ({ name, type: { kind: 'string' } })),
  ...['Widget', 'Item'].map((name) => ({ name, type: { kind: 'object', name } })),
  { name: 'number', type: { kind: 'number', range: [-(2 ** 31), 2 ** 31 - 1] } },
  { name: 'flag', type: { kind: 'bool' } },
  { name: 'func', type: { kind: 'unknown' } },
];

/** For a hand-written member, whose types the description does not have. */
function anything(world, subject) {
  const { random } = world;
  const one = () => argumentsFor([random.pick(ANY)], world, subject, 0.3)[0];
  return random.pick([
    one,
    one,
    one,
    () => random.pick(WRONG),
    () => [one(), one()],
    () => ({ [random.pick(OPTIONS)]: one() }),
  ])();
}

/** The members that the class adds to its parent's, the generated ones included. */
function ownMembers(className, plan) {
  const type = classes[className];
  const parent =
    classes[
      plan.classes
        .get(className)
        .is.slice(1)
        .find((name) => classes[name])
    ] ?? Object;
  const members = new Map();
  for (let at = type.prototype; at !== parent.prototype && at; at = Object.getPrototypeOf(at)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(at)))
      if (name !== 'constructor' && !members.has(name)) members.set(name, member);
  }
  return members;
}

function useMember(world, subject, name, { get, set, value: method }) {
  const { random, plan } = world;
  const { is } = plan.classes.get(subject.constructor.name);
  const params = is.map((each) => plan.classes.get(each).members.get(name)).find(Boolean);
  const label = `${world.nameOf(subject)}.${name}`;
  const args =
    params && random.chance(0.7)
      ? params.map((param) =>
          random.chance(0.3) ? random.pick(awkward(param, world, subject))() : ordinary(param, world),
        )
      : Array.from({ length: set ? 1 : method?.length + random.below(2) }, () => anything(world, subject));
  if (set) attempt(world, `${label}=`, [args.length === 1 ? args[0] : args], set.bind(subject));
  if (get) attempt(world, label, [], get.bind(subject));
  if (typeof method === 'function') attempt(world, label, args, method.bind(subject));
  // A default value stands in for undefined, and not for null.
  if (typeof method === 'function' && !params)
    attempt(world, label, [...args.slice(0, method.length), null], method.bind(subject));
}

/** Uses a class's constructor, and each of its properties and methods. */
export async function sweepClass(world, className, depth) {
  const { random, plan } = world;
  world.usesClasses = true;
  for (let count = 0; count < depth; count++) {
    const args = [random.chance(0.5) ? world.window : anything(world), anything(world)];
    attempt(world, `new ${className}`, args, (...given) => new classes[className](...given));
  }
  const members = [...ownMembers(className, plan)];
  for (const [name, member] of random.shuffled(Array(depth).fill(members).flat())) {
    const subject = world.some(className);
    if (subject) useMember(world, subject, name, member);
    if (random.chance(0.1)) await world.render();
  }
  await world.end();
}
