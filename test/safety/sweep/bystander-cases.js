// Callbacks that are not a widget's own call it in the middle of its work: the interceptors and listeners of what it
// holds, of its theme's parts, of its neighbours and of its canvas.
import * as c from 'node-efl/c';
import { callFunction } from './calls.js';
import { give, restyle, USUAL_GUESTS } from './handover-cases.js';
import { callAtRandom, interjectCalls } from './sequence-cases.js';
import { topLevel } from './specimens.js';
import { chooseProfile, hurry } from './surrounding-calls.js';
import { edjesIn, sendThemeSignals } from './theme-signals.js';
import { pointOnPart, stage } from './user-cases.js';

/** By what is intercepted: the function that makes the change after all. */
const CHANGES = {
  ...Object.fromEntries(
    ['show', 'hide', 'raise', 'lower', 'move', 'resize', 'stack_above', 'stack_below'].map((kind) => [
      kind,
      c[`evas_object_${kind}`],
    ]),
  ),
  layer_set: c.evas_object_layer_set,
  color_set: c.evas_object_color_set,
  focus_set: c.evas_object_focus_set,
};

function intercept(world, object) {
  const { random } = world;
  const odds = random.pick([0.2, 0.5, 1]);
  for (const [kind, change] of Object.entries(CHANGES).filter(() => random.chance(odds))) {
    const interceptor = (...args) => {
      if (random.chance(0.95)) world.attempt(() => change(...args));
      world.interject(`${world.nameOf(object)} intercepts ${kind}`);
    };
    world.attempt(() => c[`evas_object_intercept_${kind}_callback_add`](object, interceptor));
  }
}

function inviteInterceptors(world) {
  let isMaking = false;
  world.guestFor = (className) => {
    if (isMaking || !['EvasObject', 'Widget'].includes(className)) return undefined;
    isMaking = true;
    const guest = world.make(
      world.random.chance(0.7) ? world.random.pick(USUAL_GUESTS) : 'Widget',
      world.random.chance(0.5),
    );
    isMaking = false;
    if (!world.is(guest, className) || guest.deleted) return undefined;
    intercept(world, guest);
    return guest;
  };
}

const CANVAS_EVENTS =
  `CANVAS_OBJECT_FOCUS_IN CANVAS_OBJECT_FOCUS_OUT RENDER_PRE RENDER_FLUSH_PRE RENDER_FLUSH_POST
  RENDER_POST`.split(/\s+/);

function watchWindow(world) {
  const { random, window } = world;
  for (const name of CANVAS_EVENTS.filter(() => random.chance(0.3)))
    c.evas_event_callback_add(window.canvas, c[`EVAS_CALLBACK_${name}`], () =>
      world.interject(`canvas ${name}`),
    );
  if (random.chance(0.3))
    c.elm_object_event_callback_add(window, () => (world.interject('a key that rises'), false));
}

/** The signals stay pending until a widget, or Edje's job, delivers them. */
function overhearThemes(world) {
  const { random, window } = world;
  const edjes = random.shuffled(topLevel(window.canvas).flatMap(edjesIn)).slice(0, 12);
  world.journal.step(`# overhear ${edjes.length} parts`);
  for (const edje of edjes) {
    world.attempt(() => {
      c.edje_object_signal_callback_add(edje, random.pick(['*', 'ping']), '*', () =>
        world.interject('a theme signal'),
      );
      c.edje_object_signal_emit(edje, 'ping', '');
    });
  }
}

function giveTooltip(world, hero) {
  const item = someItem(world);
  const content = () => (world.interject('a tooltip'), world.guestFor('EvasObject'));
  if (item) callFunction(world, 'elm_object_item_tooltip_content_cb_set', [item, content]);
  else callFunction(world, 'elm_object_tooltip_content_cb_set', [hero, content]);
}

const someItem = (world) => world.random.pick(world.living('Item'));
export const focus = (world, widget) => callFunction(world, 'elm_object_focus_set', [widget, true]);
export const focusSomeItem = (world) =>
  someItem(world) && callFunction(world, 'elm_object_item_focus_set', [someItem(world), true]);

/** What most often pulls the ground from under a widget. */
export function changeItems(world, hero) {
  const { random } = world;
  const item = someItem(world);
  if (!item || random.chance(0.5)) {
    world.journal.step(`# add an item to ${world.nameOf(hero)}`);
    return world.attempt(() => world.addItems(hero, hero.constructor.name, 1));
  }
  callFunction(world, 'elm_object_item_del', [item]);
}

const STEPS = [
  ...[give, give, restyle, changeItems, callAtRandom, callAtRandom, callAtRandom, focus],
  ...[overhearThemes, giveTooltip],
  (world) => world.attempt(() => sendThemeSignals(world)),
  (world, _, neighbour) => focus(world, neighbour),
  focusSomeItem,
  (world, hero) => callFunction(world, 'evas_object_resize', [hero, 240, world.random.pick([3, 100, 240])]),
  (world) => world.poke(),
  (world) => world.poke(),
];
const REACTIONS = [give, restyle, changeItems, changeItems, callAtRandom, callAtRandom, callAtRandom];

export async function sweepBystander(world, className, depth) {
  const { random } = world;
  Object.assign(world, { mixesMembers: true, ownOdds: 0.9, offstage: true, aim: () => pointOnPart(world) });
  if (random.chance(0.7)) hurry(world);
  chooseProfile(world);
  inviteInterceptors(world);
  watchWindow(world);
  const neighbour = world.make('Button');
  const restage = () => {
    const made = stage(world, className);
    for (const object of world.living('EvasObject')) if (object !== world.window) intercept(world, object);
    return made;
  };
  let hero = restage();
  const react = (_, subject) => subject.deleted || random.pick(REACTIONS)(world, subject);
  const allowCalls = interjectCalls(world, () => hero, random.pick([0.05, 0.2, 0.6]), react);
  for (let step = 0; hero && step < 4 * depth; step++) {
    allowCalls();
    random.pick(STEPS)(world, hero, neighbour);
    if (random.chance(0.4)) await world.pass(random.chance(0.2) ? 20 : 0);
    if (hero.deleted) hero = restage();
  }
  await world.end();
}
