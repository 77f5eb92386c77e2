// A widget at work is the content of another, which its listeners and callbacks then call, and so may have it dropped.
import * as c from 'node-efl/c';
import { changeItems, focus, focusSomeItem } from './bystander-cases.js';
import { callFunction } from './calls.js';
import { give, restyle } from './handover-cases.js';
import { callAtRandom, interjectCalls } from './sequence-cases.js';
import { chooseProfile, hurry } from './surrounding-calls.js';
import { sendThemeSignals } from './theme-signals.js';
import { pointOnPart, setModes, SIDE, stage } from './user-cases.js';

// These go on with their own items or parts after they have called back.
const BUSY_GUESTS =
  `List Diskselector Toolbar Genlist Gengrid Entry Multibuttonentry Flipselector Index Naviframe
  SegmentControl Spinner Slider Hoversel Calendar Colorselector`.split(/\s+/);

/** From now on, one such guest is what any holder gets. Gives the function that finds it. */
function invite(world) {
  const { random } = world;
  let [guest, isMaking] = [undefined, false];
  const make = () => {
    const made = world.make(random.pick(BUSY_GUESTS), true);
    if (made && random.chance(0.5)) setModes(world, made);
    if (made) world.attempt(() => c.evas_object_size_hint_min_set(made, SIDE / 2, SIDE / 2));
    return made;
  };
  world.guestFor = (className) => {
    if (isMaking || !['EvasObject', 'Widget'].includes(className)) return undefined;
    isMaking = true;
    if (guest?.deleted !== false || random.chance(0.15)) guest = make();
    isMaking = false;
    return guest?.deleted === false ? guest : undefined;
  };
  return () => (guest?.deleted === false ? guest : undefined);
}

function chooseItem(world, widget) {
  const item = world.random.pick(
    world.living('Item').filter((each) => world.attempt(() => each.widget) === widget),
  );
  if (!item) return;
  world.journal.step(`# choose ${world.nameOf(item)}`);
  world.attempt(() => ('selected' in item ? (item.selected = !item.selected) : item.delete()));
}

const remove = (world, object) => callFunction(world, 'evas_object_del', [object]);
const layOut = (world) => callFunction(world, 'evas_smart_objects_calculate', [world.window.canvas]);

const WORK = [
  ...[callAtRandom, callAtRandom, chooseItem, chooseItem, changeItems, focus, focusSomeItem],
  ...Array(3).fill((world) => world.poke()),
  (world) => world.attempt(() => sendThemeSignals(world)),
];
const UPSETS = [...Array(4).fill(callAtRandom), give, give, give, restyle, changeItems, chooseItem, layOut];

export async function sweepGuest(world, className, depth) {
  const { random } = world;
  Object.assign(world, {
    mixesMembers: true,
    ownOdds: 0.9,
    offstage: true,
    listenOdds: 0.9,
    aim: () => pointOnPart(world),
  });
  if (random.chance(0.7)) hurry(world);
  chooseProfile(world);
  let holder = stage(world, className);
  const guestNow = invite(world);
  const react = (_, subject) => {
    if (guestNow() && random.chance(0.1)) remove(world, guestNow());
    if (!subject.deleted) random.pick(UPSETS)(world, subject);
  };
  const allowCalls = interjectCalls(world, () => holder, random.pick([0.2, 0.6]), react);
  for (let step = 0; holder && step < 4 * depth; step++) {
    if (!guestNow() || random.chance(0.15)) give(world, holder);
    if (random.chance(0.4)) await world.render(random.chance(0.2) ? 20 : 0);
    allowCalls();
    if (guestNow()) random.pick(WORK)(world, guestNow());
    if (holder.deleted) holder = stage(world, className);
  }
  await world.end();
}
