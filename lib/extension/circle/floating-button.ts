// The builtin floating button: a capsule of one or two buttons, which slides along the bottom of its room.
import { afterEnd } from '../../../binding/runtime/handles';
import type { Served } from '../../generated/backend';
import type { Eext_Floatingbutton_Mode, Eext_Floatingbutton_Pos as Place } from '../../generated/c-types';
import type { EvasObject, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { floatingButtonFeature } from '../features';
import { Glide } from './glide';
import { Pen } from './pen';
import { Stage } from './stage';
import { clamp, Models, workingPart } from './support';

export const BUTTON_PARTS: readonly unknown[] = ['button1', 'button2'];
const PLACES: Place[] = [0, 1, 2, 3, 4];

// In pixels, before Elementary's scale.
const HEIGHT = 52;
const END = 16;
const MARGIN = 14;
const DRAG_THRESHOLD = 12;

export const floaters = /* @__PURE__ */ new Models<Floater>();

class Floater {
  readonly host: Widget;
  place: Place = c.EEXT_FLOATINGBUTTON_RIGHT;
  mode: Eext_Floatingbutton_Mode = c.EEXT_FLOATINGBUTTON_MODE_DEFAULT;
  blocked = false;
  readonly #stage: Stage;
  readonly #pen: Pen;
  readonly #grip: EvasObject;
  readonly #left: Glide;
  readonly #buttons = new Map<string, EvasObject>();
  readonly #unit = Math.min(c.elm_config_scale_get(), 20);
  #drag: { x: number; left: number; begun: boolean } | undefined;

  constructor(parent: Widget) {
    this.#stage = new Stage(parent, () => this.#settle());
    const host = (this.host = this.#stage.host);
    this.#pen = new Pen(host);
    this.#grip = workingPart(c.evas_object_rectangle_add(host.canvas)).set({
      color: [0, 0, 0, 0],
      visible: true,
    });
    this.#left = new Glide(host, 0, () => this.#layOut());
    this.#settle();
    floaters.set(host, this);
    this.#watchPointer();
  }

  button(part: string): EvasObject | null {
    const button = this.#buttons.get(part);
    return button && !button.deleted && this.#stage.holds(button) ? button : null;
  }

  setButton(part: string, button: EvasObject | null): void {
    const previous = this.button(part);
    if (button === previous) return;
    if (button) {
      for (const [other, held] of this.#buttons) if (held === button) this.#buttons.delete(other);
      this.#stage.put(button, [0, 0, 0, 0]);
      this.#buttons.set(part, button);
      button.show();
      this.#grip.raise();
      afterEnd(button, () => queueMicrotask(() => this.#settle()));
    }
    previous?.delete();
    this.#settle();
  }

  unsetButton(part: string): EvasObject | null {
    const button = this.button(part);
    if (button) this.#stage.release(button);
    this.#buttons.delete(part);
    this.#settle();
    return button;
  }

  moveTo(place: Place, how: 'jump' | 'ease'): boolean {
    if (this.blocked || !this.#allows(place)) return false;
    this.place = place;
    this.#left[how](this.#leftAt(place));
    return true;
  }

  #allows(place: Place): boolean {
    const isSide = place === c.EEXT_FLOATINGBUTTON_LEFT || place === c.EEXT_FLOATINGBUTTON_RIGHT;
    return isSide || this.mode === c.EEXT_FLOATINGBUTTON_MODE_DEFAULT;
  }

  get #held(): EvasObject[] {
    return BUTTON_PARTS.flatMap((part) => this.button(part as string) ?? []);
  }

  get #width(): number {
    return (2 * END + HEIGHT * Math.max(1, this.#held.length)) * this.#unit;
  }

  /** In the two outer places, only one end is in view, to pull it back by. */
  #leftAt(place: Place): number {
    const [room, width, end, margin] = [
      this.#stage.width,
      this.#width,
      END * this.#unit,
      MARGIN * this.#unit,
    ];
    return ([end - width, margin, (room - width) / 2, room - width - margin, room - end] as const)[place];
  }

  #settle(): void {
    if (this.#stage.usable) this.#left.jump(this.#leftAt(this.place));
  }

  /** The grip lies over the buttons, so it can put a drag's events on hold before they make a click. */
  #watchPointer(): void {
    const [host, grip] = [this.host, this.#grip];
    const holdIfDragging = (event: { event_flags: number }): void => {
      if (this.#drag?.begun) event.event_flags |= c.EVAS_EVENT_FLAG_ON_HOLD;
    };
    c.evas_object_repeat_events_set(grip, true);
    c.evas_object_event_callback_add(grip, c.EVAS_CALLBACK_MOUSE_DOWN, (_canvas, _grip, event) => {
      if (event.button !== 1 || c.elm_object_disabled_get(host)) return;
      this.#drag = { x: event.canvas.x, left: this.#left.value, begun: false };
      c.evas_object_smart_callback_call(host, 'pressed');
    });
    c.evas_object_event_callback_add(grip, c.EVAS_CALLBACK_MOUSE_MOVE, (_canvas, _grip, event) => {
      this.#dragTo(event.cur.canvas.x);
      holdIfDragging(event);
    });
    c.evas_object_event_callback_add(grip, c.EVAS_CALLBACK_MOUSE_UP, (_canvas, _grip, event) => {
      holdIfDragging(event);
      this.#drop();
    });
  }

  #dragTo(x: number): void {
    const drag = this.#drag;
    if (!drag || this.blocked) return;
    if (!drag.begun && Math.abs(x - drag.x) < DRAG_THRESHOLD * this.#unit) return;
    drag.begun = true;
    this.#left.jump(clamp(drag.left + x - drag.x, this.#leftAt(0), this.#leftAt(4)));
  }

  #drop(): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (!drag) return;
    const distance = (place: Place) => Math.abs(this.#leftAt(place) - this.#left.value);
    const [nearest] = PLACES.filter((place) => this.#allows(place)).sort((a, b) => distance(a) - distance(b));
    if (drag.begun && !this.moveTo(nearest as Place, 'ease')) this.#settle();
    c.evas_object_smart_callback_call(this.host, 'unpressed');
  }

  #layOut(): void {
    const [stage, unit, left, width] = [this.#stage, this.#unit, this.#left.value, this.#width];
    if (!stage.usable) return;
    const height = HEIGHT * unit;
    const top = Math.max(0, stage.height - height - MARGIN * unit);
    for (const part of [this.#pen.vg, this.#grip]) stage.put(part, [left, top, width, height]);
    this.#pen.draw(stage.side, () => this.#pen.capsule([0, 0, width, height], [30, 32, 38, 255]));
    const inset = 4 * unit;
    this.#held.forEach((button, index) => {
      const size = height - 2 * inset;
      stage.put(button, [left + END * unit + index * height + inset, top + inset, size, size]);
    });
  }
}

const functions = {
  eext_floatingbutton_add: (parent) => new Floater(parent).host,
  eext_floatingbutton_pos_set: (obj, place) => floaters.of(obj).moveTo(place, 'jump'),
  eext_floatingbutton_pos_get: (obj) => floaters.of(obj).place,
  eext_floatingbutton_pos_bring_in: (obj, place) => floaters.of(obj).moveTo(place, 'ease'),
  eext_floatingbutton_mode_set: (obj, mode) => void (floaters.of(obj).mode = mode),
  eext_floatingbutton_mode_get: (obj) => floaters.of(obj).mode,
  eext_floatingbutton_movement_block_set: (obj, block) => void (floaters.of(obj).blocked = block),
  eext_floatingbutton_movement_block_get: (obj) => floaters.of(obj).blocked,
} satisfies Partial<Served>;

export const builtinFloatingButtons = (): Pick<Served, keyof typeof functions> | null =>
  floatingButtonFeature() === 'builtin' ? functions : null;
