// One widget in random modes fills the window, and a user works its parts while the program reacts.
import * as c from 'node-efl/c';
import { callFunction } from './calls.js';
import { isButtonDown } from './input.js';
import { callAtRandom, interjectCalls } from './sequence-cases.js';
import { topLevel } from './specimens.js';
import { chooseProfile, hurry } from './surrounding-calls.js';
import { sendThemeSignals } from './theme-signals.js';
import { ordinary } from './values.js';

export const SIDE = 240;
const SIDES = [0, 1, 2, 3, 25, SIDE, SIDE, SIDE];

function visibleParts(object) {
  if (!c.evas_object_visible_get(object) || c.evas_object_pass_events_get(object)) return [];
  const members = c.evas_object_smart_members_get(object);
  return members.length > 0 ? members.flatMap(visibleParts) : [c.evas_object_geometry_get(object)];
}

/** Each part is as likely as any other, however small. */
export function pointOnPart({ window, random }) {
  const inWindow = ([x, y, width, height]) => x < SIDE && y < SIDE && x + width > 0 && y + height > 0;
  const parts = topLevel(window.canvas).flatMap(visibleParts).filter(inWindow);
  const [x, y, width, height] = random.pick(parts) ?? [0, 0, SIDE, SIDE];
  const along = (start, length) => Math.max(start, 0) + random.below(Math.min(length, SIDE));
  return [along(x, width), along(y, height)];
}

/** Much of a widget is only reached with a switch that is off at first. */
export function setModes(world, hero) {
  const { random, plan } = world;
  world.usesClasses = false;
  for (const [name, [owner, value, ...more]] of plan.functions) {
    const isOwn = owner?.type.name === hero.constructor.name && name.endsWith('_set') && more.length === 0;
    if (!isOwn || !['bool', 'enum'].includes(value?.type.kind) || random.chance(0.6)) continue;
    callFunction(world, name, [
      hero,
      value.type.kind === 'bool' ? random.chance(0.8) : ordinary(value, world),
    ]);
  }
}

export function stage(world, className) {
  const { random, window } = world;
  const hero = world.make(className, true);
  if (!hero) return undefined;
  world.attempt(() => {
    if (random.chance(0.6)) world.addItems(hero, className, 9);
    c.evas_object_resize(window, SIDE, SIDE);
    c.evas_object_geometry_set(hero, 0, 0, SIDE, SIDE);
    c.evas_object_show(hero);
  });
  setModes(world, hero);
  return hero;
}

export async function sweepUser(world, className, depth) {
  const { random } = world;
  Object.assign(world, { mixesMembers: true, ownOdds: 0.95, offstage: true, aim: () => pointOnPart(world) });
  if (random.chance(0.7)) hurry(world);
  chooseProfile(world);
  const signalOdds = random.pick([0, 0.2, 0.7]);
  let hero = stage(world, className);
  const allowCalls = interjectCalls(world, () => hero, 0.25);
  for (let step = 0; hero && step < 6 * depth; step++) {
    allowCalls();
    if (random.chance(0.1)) world.attempt(() => c.elm_object_focus_set(hero, true));
    if (random.chance(0.05))
      callFunction(world, 'evas_object_resize', [hero, random.pick(SIDES), random.pick(SIDES)]);
    if (random.chance(0.25)) callAtRandom(world, hero);
    else if (random.chance(signalOdds)) world.attempt(() => sendThemeSignals(world));
    else world.poke();
    if (random.chance(0.5))
      await world.pass(random.chance(isButtonDown(world.window.canvas) ? 0.7 : 0.25) ? 20 : 0);
    if (hero.deleted) hero = stage(world, className);
  }
  await world.end();
}
