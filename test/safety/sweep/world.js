// The objects and files of one case. They are made when an argument needs them.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as wait } from 'node:timers/promises';
import * as classes from 'node-efl';
import * as c from 'node-efl/c';
import { reset } from 'node-efl/testing';
import { actAsUser } from './input.js';
import { FILLERS, ITEMS, MAKERS } from './specimens.js';

const SIDE = 120;
// Deleting the windows leaves these.
const LOOSE = ['MappedFile', 'Palette', 'RegexpValidator', 'PrefsData', 'Theme', 'EvasMap', 'TextblockStyle'];
// Evas caches what has not changed for this long.
const FRAMES_TO_REST = 7;
let filesMade = 0;

export const holderOf = (object) =>
  c.elm_object_parent_widget_get(object) ?? c.evas_object_smart_parent_get(object);

function paint(window, frames) {
  const canvas = c.evas_object_evas_get(window);
  for (let frame = 0; frame < frames; frame++) {
    // A deletion has Evas visit every object.
    if (frame > 0) c.evas_object_del(c.evas_object_rectangle_add(canvas));
    c.evas_render(canvas);
  }
}

export class World {
  #objects = new Map();
  #window;
  /** Runs as each callback does. */
  interject = () => {};
  onMade = () => {};
  /** Whether sequences call the classes' members too. */
  mixesMembers = false;
  /** How often a call is to what the class adds to its parent. */
  ownOdds = 0.65;
  /** How often a new object gets listeners, in a case that has them. */
  listenOdds = 0.3;
  /** How often painting goes on until Evas caches the scene. */
  restOdds = 0.25;
  /** Whether new objects lie outside the window, where they cover nothing. */
  offstage = false;
  /** Gives a point for the pointer. */
  aim = () => [this.random.below(SIDE), this.random.below(SIDE)];
  /** Gives the object that a holder is to get, if the case has its own. */
  guestFor = () => undefined;
  /** Puts back what would outlive the case. */
  undo = [];

  constructor({ plan, fixtures, journal }, random) {
    Object.assign(this, { plan, fixtures, journal, random });
  }

  get window() {
    if (!this.#window || this.#window.deleted) this.#window = this.note(this.openWindow());
    return this.#window;
  }

  openWindow() {
    const window = c.elm_win_util_standard_add('sweep', 'Sweep');
    c.evas_object_resize(window, SIDE, SIDE);
    c.evas_object_show(window);
    return window;
  }

  /** A copy of a fixture, which the call may spoil, or a name that is free. */
  file(name) {
    const [source, copy] = [join(this.fixtures, name), join(process.cwd(), `${filesMade++}-${name}`)];
    if (existsSync(source)) cpSync(source, copy, { recursive: true });
    return copy;
  }

  /** Remembers the objects in `value`, so that later calls can be given them. */
  note(value) {
    if (Array.isArray(value)) value.slice(0, 20).forEach((each) => this.note(each));
    else if (value instanceof classes.EflObject && !this.#objects.has(value))
      this.#objects.set(value, `${value.constructor.name}${this.#objects.size}`);
    return value;
  }

  nameOf = (object) => this.#objects.get(this.note(object)) + (object.deleted ? '(deleted)' : '');

  is = (object, name) => this.plan.classes.get(object?.constructor.name)?.is.includes(name) ?? false;

  living = (name) => [...this.#objects.keys()].filter((object) => !object.deleted && this.is(object, name));

  /** The classes that can be made and count as `name`. */
  kindsOf(name) {
    const makeable = ([kind, { is, create }]) =>
      (!name || is.includes(name)) && (create || kind in MAKERS || kind in ITEMS);
    return [...this.plan.classes].filter(makeable).map(([kind]) => kind);
  }

  /** An object of that class, mostly one that exists. */
  some(name) {
    return this.random.pick(this.living(name)) ?? this.make(name, this.random.chance(0.7));
  }

  /** An object that `parent` holds, such as a box's child, or else any. */
  within(parent, name) {
    const held = this.living(name).filter(
      (object) => this.is(object, 'EvasObject') && holderOf(object) === parent,
    );
    return this.random.pick(held) ?? this.some(name);
  }

  /** A new object of that class or a subclass, or undefined if EFL gives none. */
  make(wanted, filled = false) {
    const kinds = this.kindsOf(wanted);
    const name = kinds.includes(wanted) && this.random.chance(0.9) ? wanted : this.random.pick(kinds);
    if (!name) return undefined;
    this.journal.step(`# make ${name}${filled ? ', filled' : ''}`);
    const made = this.attempt(() => this.note(this.#create(name)));
    if (!made) return undefined;
    if (this.is(made, 'EvasObject') && name !== 'Window') {
      c.evas_object_geometry_set(
        made,
        this.random.below(20) + (this.offstage ? 1000 : 0),
        this.random.below(20),
        100,
        100,
      );
      if (this.random.chance(0.9)) c.evas_object_show(made);
      if (!this.offstage && this.random.chance(0.1))
        this.attempt(() => c.elm_win_resize_object_add(this.window, made));
    }
    if (filled) this.attempt(() => this.#fill(made, name));
    this.journal.made(name, this.nameOf(made));
    this.onMade(made);
    return made;
  }

  /** Makes it in a window of its own. */
  elsewhere(name) {
    const home = this.#window;
    const others = [...this.#objects];
    this.#window = this.living('Window').find((window) => window !== home);
    this.#objects = new Map(others.map(([, label]) => [{ deleted: true }, label]));
    const made = this.make(name, this.random.chance(0.5));
    this.#objects = new Map([...others, ...[...this.#objects].slice(others.length)]);
    this.#window = home;
    return made;
  }

  /** Earlier calls may have left the world unfit to make it. */
  attempt(action) {
    try {
      return action();
    } catch (error) {
      this.journal.step(`# failed: ${error.message}`);
      return undefined;
    }
  }

  #create(name) {
    if (name in MAKERS) return MAKERS[name](this);
    if (name in ITEMS) return ITEMS[name][1](this.some(ITEMS[name][0]), this, null);
    const { create } = this.plan.classes.get(name);
    const parentFor = ({ type }) => {
      if (['Widget', 'Window', 'EvasObject'].includes(type.name)) return this.window;
      return type.name === 'Canvas' ? c.evas_object_evas_get(this.window) : this.some(type.name);
    };
    const parents = this.plan.functions.get(create).map(parentFor);
    // A constructor sets its class's defaults.
    const constructs =
      this.mixesMembers && classes[name] && parents[0] === this.#window && this.random.chance(0.7);
    return constructs ? new classes[name](...parents) : c[create](...parents);
  }

  #fill(object, name) {
    FILLERS[name]?.(object, this);
    this.addItems(object, name, 3);
  }

  addItems(object, name, wanted) {
    const add = Object.values(ITEMS).find(([owner]) => owner === name)?.[1];
    for (let count = 0, last = null; add && count < wanted; count++)
      last = this.note(add(object, this, this.random.chance(0.4) ? last : null));
  }

  /** One of the objects that `object` is built of, or holds. */
  partOf(object) {
    let part = object;
    do {
      const members = this.attempt(() => c.evas_object_smart_members_get(part)) ?? [];
      if (members.length === 0) break;
      this.journal.step(
        `# member of ${this.nameOf(part)}: ${this.nameOf((part = this.random.pick(members)))}`,
      );
    } while (this.random.chance(0.6));
    return part;
  }

  /** Clicks, drags or presses a key in the window. */
  poke() {
    const say = (act) => this.journal.step(`# ${act}`);
    this.attempt(() => actAsUser(c.evas_object_evas_get(this.window), this.aim, this.random, say));
  }

  /** Lets the loop run for `time` milliseconds, or for one turn. */
  pass(time) {
    this.journal.step(`# pass ${time} ms`);
    return time > 0 ? wait(time) : nextTurn();
  }

  /** The same, and paints. */
  async render(time = 0) {
    await this.pass(time);
    this.journal.step('# render');
    const frames = this.random.chance(this.restOdds) ? FRAMES_TO_REST : 1;
    for (const window of this.living('Window')) this.attempt(() => paint(window, frames));
    await nextTurn();
  }

  async end() {
    await this.render();
    const doomed = this.random.chance(0.5) ? this.random.shuffled([...this.#objects.keys()]).slice(0, 6) : [];
    for (const object of doomed) {
      this.journal.step(`# delete ${this.nameOf(object)}`);
      this.attempt(() => object.delete());
    }
    if (doomed.length > 0) await this.render();
    this.journal.step('# delete everything');
    await reset();
    for (const object of LOOSE.flatMap(this.living)) this.attempt(() => object.delete());
    for (const action of this.undo.reverse()) action();
  }
}
