// The window that a case plays in, and the input that it is given.
import { setImmediate } from 'node:timers/promises';
import { Box, Button, Frame, Genlist, Naviframe, Text, Textblock, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { rotate } from 'node-efl/testing';

export const FILL = { weight: [1, 1], align: [-1, -1] };

/** A step after which a timer or an animation has something to say. A point that is missed is only not tried. */
export const slow = (step, waits = 5) => Object.assign(step, { waits });

let now = 0;

export class Stage {
  /** What the scene is about. */
  subject = null;

  /** `hook(point, answer)` gives the callback for one of the scene's points. It is all `within` a page, a row or neither. */
  static async open({ within, hook, wants }) {
    const win = new Window({ size: [200, 200], visible: true, background: false });
    const stage = Object.assign(new Stage(), { win, canvas: win.canvas, hook, wants });
    if (within === 'row') {
      // A list makes a row's content more than once before it is at rest.
      const itemContent = () => (stage.subject ? null : stage.#furnish().set({ minSize: [190, 190] }));
      stage.host = win.content = new Genlist(win, { itemStyle: 'full', itemContent });
      stage.host.append('Row');
      do await stage.turn();
      while (stage.holder?.deleted !== false);
      await stage.turn();
    } else if (within === 'page') {
      stage.host = win.content = new Naviframe(win);
      stage.host.push(stage.#furnish());
    } else {
      win.content = stage.#furnish();
    }
    c.evas_event_feed_mouse_in(stage.canvas, (now += 1000));
    return stage;
  }

  #furnish() {
    this.holder = new Frame(this.win, { style: 'pad_small' });
    this.parent = this.holder.content = new Box(this.holder);
    this.sibling = new Button(this.parent);
    this.parent.packEnd(this.sibling);
    return this.holder;
  }

  /** Makes `object` the subject, and lets it fill the window. */
  pack(object) {
    this.parent.packStart(object.set(FILL));
    return (this.subject = object);
  }

  /** Lets Ecore handle what is queued, and draws. */
  async turn() {
    await setImmediate();
    await setImmediate();
    if (!this.win.deleted) c.elm_win_render(this.win);
  }

  /** A point of `object`, in fractions of its size. */
  pointAt(across, down, object = this.subject) {
    const [x, y, width, height] = object.geometry;
    this.moveTo(x + width * across, y + height * down);
  }

  moveTo(x, y) {
    c.evas_event_feed_mouse_move(this.canvas, x, y, (now += 10));
  }

  press(button = 1, flags = 0) {
    c.evas_event_feed_mouse_down(this.canvas, button, flags, (now += 10));
  }

  release(button = 1, flags = 0) {
    c.evas_event_feed_mouse_up(this.canvas, button, flags, (now += 10));
  }

  click(across, down, { button = 1, flags = 0, object } = {}) {
    this.pointAt(across, down, object);
    this.press(button, flags);
    this.release(button, flags);
  }

  /** The first visible text that starts so, wherever the theme put it. */
  findText(start) {
    const shows = (object) =>
      (object instanceof Textblock && c.evas_object_textblock_text_markup_get(object)?.startsWith(start)) ||
      (object instanceof Text && c.evas_object_text_text_get(object)?.startsWith(start));
    const find = (objects) => {
      for (const object of objects.filter(({ visible }) => visible)) {
        const found = shows(object) ? object : find(c.evas_object_smart_members_get(object));
        if (found) return found;
      }
    };
    const tops = [];
    for (let top = c.evas_object_top_get(this.canvas); top; top = c.evas_object_below_get(top))
      tops.push(top);
    return find(tops);
  }

  clickText(start, { flags } = {}) {
    const object = this.findText(start);
    if (object) this.click(0.5, 0.5, { object, flags });
  }

  drag([fromAcross, fromDown], [toAcross, toDown]) {
    this.pointAt(fromAcross, fromDown);
    this.press();
    for (const part of [0.25, 0.5, 0.75, 1])
      this.pointAt(fromAcross + (toAcross - fromAcross) * part, fromDown + (toDown - fromDown) * part);
    this.release();
  }

  /** Spreads and turns two fingers. */
  pinch() {
    const finger = (action, x, y, ...flags) =>
      c[`evas_event_feed_multi_${action}`](this.canvas, 1, x, y, 1, 1, 1, 1, 0, x, y, ...flags, (now += 10));
    this.moveTo(20, 20);
    this.press();
    finger('down', 70, 20, 0);
    for (let step = 1; step <= 6; step++) finger('move', 70 + step * 15, 20 + step * 20);
    finger('up', 160, 140, 0);
    this.release();
  }

  wheel(z) {
    this.pointAt(0.5, 0.5);
    c.evas_event_feed_mouse_wheel(this.canvas, 0, z, (now += 10));
  }

  rotate() {
    this.rotation = Promise.allSettled([this.rotation, rotate('clockwise')]);
  }

  keys(...names) {
    for (const name of names) {
      const text = name.length === 1 ? name : null;
      for (const feed of [c.evas_event_feed_key_down, c.evas_event_feed_key_up])
        feed(this.canvas, name, name, text, text, (now += 10));
    }
  }
}
