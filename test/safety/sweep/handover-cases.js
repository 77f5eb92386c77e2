// A few objects pass between holders, or are deleted, while a holder that had them may still point at them.
// EFL frees a deleted object two frames later. Until then, such a pointer leads to what is left of it.
import { callFunction } from './calls.js';
import { argumentsFor } from './function-cases.js';
import { callAtRandom, interjectCalls } from './sequence-cases.js';
import { holderOf } from './world.js';

const ANY_OBJECT = ['EvasObject', 'Widget'];
const GUESTS = 2;
const TRIES_TO_PLACE = 6;
export const USUAL_GUESTS = ['Button', 'Label', 'Icon', 'Rectangle', 'EvasImage', 'Entry', 'Box'];

const takesGuest = ({ name, type }) =>
  ANY_OBJECT.includes(type.name) && !/before|after|ref|relative/.test(name);

/** The functions that give an object to `holder`, or have it refer to one. */
const waysToGive = (world, holder) =>
  [...world.plan.functions].filter(
    ([, [first, ...rest]]) => world.is(holder, first?.type.name) && rest.some(takesGuest),
  );

function invite(world) {
  const { random } = world;
  const guests = [];
  let isMaking = false;
  const guestAt = (place) => {
    if (guests[place]?.deleted === false || isMaking) return guests[place];
    isMaking = true;
    guests[place] = world.make(random.chance(0.6) ? random.pick(USUAL_GUESTS) : 'Widget', random.chance(0.5));
    isMaking = false;
    return guests[place];
  };
  world.guestFor = (className) => {
    const guest = ANY_OBJECT.includes(className) ? guestAt(random.below(GUESTS)) : undefined;
    return world.is(guest, className) && !guest.deleted ? guest : undefined;
  };
}

export function give(world, widget) {
  const { random } = world;
  const items = world.living('Item').filter((item) => world.attempt(() => item.widget) === widget);
  const holder = (random.chance(0.6) && random.pick(items)) || widget;
  const ways = waysToGive(world, holder);
  const own = ways.filter(
    ([name, [first]]) =>
      name.includes('content') || (!ANY_OBJECT.includes(first.type.name) && !name.includes('focus_next')),
  );
  const [name, params] = random.pick(own.length > 0 && random.chance(0.8) ? own : ways) ?? [];
  // Most names are not parts of this holder.
  for (let tries = 0; name && tries < TRIES_TO_PLACE && !holder.deleted; tries++) {
    world.usesClasses = false;
    const args = argumentsFor(params.slice(1), world, holder, 0);
    const guest = args.findLast((value) => world.is(value, 'EvasObject'));
    callFunction(world, name, [holder, ...args]);
    if (guest && (guest.deleted || holderOf(guest) !== world.window)) return;
  }
}

export function restyle(world, widget) {
  const [name, ...values] = world.random.pick([
    ['elm_object_scale_set', 1, 1.5, 2],
    ['elm_object_mirrored_set', true, false],
    ['elm_object_disabled_set', true, false, false],
    ['elm_object_focus_set', true],
  ]);
  callFunction(world, name, [widget, world.random.pick(values)]);
}

/** A holder that still points at the guest may then take back what holds it. */
function swapRoles(world, holder) {
  const { guestFor } = world;
  const guest = guestFor('Widget');
  world.guestFor = () => (holder.deleted ? undefined : holder);
  if (guest) give(world, guest);
  world.guestFor = guestFor;
}

const call = (world, name, object) => object && callFunction(world, name, [object]);

const STEPS = [
  ...[give, give, give, give, swapRoles, restyle, restyle, callAtRandom, callAtRandom],
  (world) => give(world, world.some('Box')),
  (world) => call(world, 'evas_object_del', world.guestFor('EvasObject')),
  (world) => call(world, 'evas_object_del', world.guestFor('EvasObject')),
  (world) => call(world, 'elm_object_item_del', world.random.pick(world.living('Item'))),
  (world, holder) => world.random.chance(0.3) && call(world, 'evas_object_del', holder),
  (world) => world.poke(),
];

export async function sweepHandover(world, className, depth) {
  const { random } = world;
  world.mixesMembers = true;
  const holders = [];
  const holderAt = (place) =>
    holders[place]?.deleted === false ? holders[place] : (holders[place] = world.make(className, true));
  holderAt(0);
  const allowCalls = random.chance(0.3) ? interjectCalls(world, () => holders[0], 0.25) : () => {};
  invite(world);
  for (let step = 0; step < 6 * depth; step++) {
    allowCalls();
    const holder = holderAt(random.chance(0.7) ? 0 : 1);
    if (holder && !holder.deleted) random.pick(STEPS)(world, holder);
    if (random.chance(0.12)) await world.render();
  }
  await world.end();
}
