// A widget is a row's content, or stands beside the list. The list has a layout to come, which drops content and calls
// back, and which many calls bring forward into the middle of the widget's work.
import * as c from 'node-efl/c';
import { changeItems, focus, focusSomeItem } from './bystander-cases.js';
import { callFunction } from './calls.js';
import { give, restyle } from './handover-cases.js';
import { callAtRandom, interjectCalls } from './sequence-cases.js';
import { chooseProfile, hurry } from './surrounding-calls.js';
import { sendThemeSignals } from './theme-signals.js';
import { pointOnPart, setModes, SIDE, stage } from './user-cases.js';

const ROWS = 40;
// Each view that the list makes or measures would otherwise get one.
const MAX_LIVING_HEROES = 4;

class Host {
  #world;
  #className;
  #heroes = [];
  #isMaking = false;

  constructor(world, className) {
    [this.#world, this.#className] = [world, className];
    const { window, random } = world;
    this.kind = random.pick(['genlist', 'gengrid']);
    this.list = world.note(c[`elm_${this.kind}_add`](window));
    if (this.kind === 'gengrid') c.elm_gengrid_item_size_set(this.list, SIDE, SIDE / 2);
    else c.elm_genlist_homogeneous_set(this.list, random.chance(0.5));
    c.evas_object_resize(window, SIDE, SIDE);
    c.evas_object_geometry_set(this.list, 0, 0, SIDE, SIDE);
    c.evas_object_show(this.list);
  }

  get heroes() {
    return (this.#heroes = this.#heroes.filter((hero) => !hero.deleted));
  }

  fill(holdsHeroes) {
    const world = this.#world;
    const func = {
      text_get: () => (world.interject("the host's text_get"), 'Row'),
      content_get: (_, __, part) => (holdsHeroes && part === 'elm.swallow.icon' ? this.#makeHero() : null),
    };
    const place = this.kind === 'genlist' ? [null, 0] : [];
    const append = () => c[`elm_${this.kind}_item_append`](this.list, { func }, 1, ...place, null);
    this.rows = Array.from({ length: ROWS }, append);
  }

  #makeHero() {
    const world = this.#world;
    if (this.#isMaking || this.heroes.length >= MAX_LIVING_HEROES) return null;
    this.#isMaking = true;
    const made = world.make(this.#className, true);
    const content = made && world.attempt(() => this.#prepare(made));
    this.#isMaking = false;
    return content && !content.deleted ? content : null;
  }

  #prepare(hero) {
    const world = this.#world;
    this.#heroes.push(hero);
    if (world.random.chance(0.6)) world.addItems(hero, this.#className, 9);
    if (world.random.chance(0.5)) setModes(world, hero);
    const holder = world.random.chance(0.4) ? world.make('Box') : undefined;
    if (holder) c.elm_box_pack_end(holder, hero);
    c.evas_object_size_hint_min_set(holder ?? hero, 100, 100);
    return holder ?? hero;
  }

  /** Leaves the list with rows to make and drop. */
  unsettle() {
    const [world, { random }] = [this.#world, this.#world];
    const row = random.pick(this.rows.slice(0, random.pick([3, ROWS])));
    const [name, ...args] = random.pick([
      ['elm_scroller_region_show', this.list, 0, random.pick([0, 900, 3000]), SIDE, SIDE],
      ['elm_scroller_region_show', this.list, 0, random.pick([0, 900, 3000]), SIDE, SIDE],
      [`elm_${this.kind}_item_show`, row, 1],
      [`elm_${this.kind}_item_update`, row],
      [`elm_${this.kind}_realized_items_update`, this.list],
      ['evas_object_resize', this.list, SIDE, random.pick([3, SIDE, SIDE])],
      ['evas_object_move', this.list, 0, random.pick([0, 0, 0, 2000])],
      ['elm_object_item_del', row],
    ]);
    callFunction(world, name, args);
  }
}

const layOut = (world) => callFunction(world, 'evas_smart_objects_calculate', [world.window.canvas]);

const CALLS = [...Array(6).fill(callAtRandom), give, restyle, changeItems, changeItems, focus, focusSomeItem];
const INPUT = [(world) => world.poke(), (world) => world.attempt(() => sendThemeSignals(world))];

export async function sweepRow(world, className, depth) {
  const { random } = world;
  Object.assign(world, { mixesMembers: true, ownOdds: 0.9, offstage: true, aim: () => pointOnPart(world) });
  world.listenOdds = 0.9;
  if (random.chance(0.7)) hurry(world);
  chooseProfile(world);
  const host = new Host(world, className);
  const holdsHeroes = random.chance(0.7);
  let hero = holdsHeroes ? host.list : stage(world, className);
  const react = (_, subject) => {
    if (random.chance(0.6)) return subject.deleted || random.pick(CALLS)(world, subject);
    host.unsettle();
    if (random.chance(0.6)) layOut(world);
  };
  const allowCalls = interjectCalls(world, () => hero, random.pick([0, 0.1, 0.5]), react);
  host.fill(holdsHeroes);
  for (let step = 0; hero && !host.list.deleted && step < 4 * depth; step++) {
    if (step === 0 || random.chance(0.5)) await world.render(random.chance(0.2) ? 20 : 0);
    if (holdsHeroes) hero = random.pick(host.heroes) ?? host.list;
    else if (hero.deleted) hero = stage(world, className);
    if (random.chance(0.6)) host.unsettle();
    allowCalls();
    if (hero && !hero.deleted) random.pick(random.chance(0.25) ? INPUT : CALLS)(world, hero);
  }
  await world.end();
}
