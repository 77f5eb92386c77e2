import type * as C from '../generated/c-types';
import type { Locks, Modifiers } from '../generated/class-types';
import * as c from '../generated/functions';

/** What every pointer and key event has. */
export interface UserEvent {
  /** In milliseconds, from no fixed start. */
  readonly timestamp: number;
  readonly modifiers: Modifiers;
  readonly locks: Locks;
  /**
   * Set it in a listener to tell later listeners, and widgets, not to act on this event.
   * C: `EVAS_EVENT_FLAG_ON_HOLD`.
   */
  handled: boolean;
  /** Whether it is part of a scroll. */
  readonly scrolling: boolean;
}

export interface KeyEvent extends UserEvent {
  /** The key's name whatever the modifiers: `'a'`, `'Return'`, `'XF86Back'`. */
  readonly keyname: string;
  /** Its name with them: `'A'`. */
  readonly key: string;
  /** The text that it types. */
  readonly string: string | null;
  readonly compose: string | null;
  readonly keycode: number;
}

/** `x` and `y` are on the canvas, like an object's geometry. */
export interface PositionedEvent extends UserEvent {
  readonly x: number;
  readonly y: number;
}

export interface MouseButtonEvent extends PositionedEvent {
  /** 1 is the left, 2 the middle and 3 the right. */
  readonly button: number;
  readonly clicks: 1 | 2 | 3;
}

export interface MouseCrossingEvent extends PositionedEvent {
  /** Bit 0 is set while button 1 is down, and so on. */
  readonly buttons: number;
}

export interface MouseMoveEvent extends MouseCrossingEvent {
  readonly previous: { readonly x: number; readonly y: number };
}

export interface MouseWheelEvent extends PositionedEvent {
  readonly direction: 'vertical' | 'horizontal';
  /** Steps down or to the right; negative for the other way. */
  readonly z: number;
}

export interface FingerEvent extends PositionedEvent {
  /** Tells fingers apart. */
  readonly finger: number;
  readonly radius: number;
  readonly pressure: number;
  readonly angle: number;
}

type Shared = Pick<C.Evas_Event_Key_Down, 'timestamp' | 'modifiers' | 'locks' | 'event_flags'>;

class DispatchedEvent implements UserEvent {
  readonly timestamp: number;
  readonly modifiers: Modifiers;
  readonly locks: Locks;
  readonly scrolling: boolean;
  readonly #serial = c.input_event_serial();
  #flags: number;

  constructor({ timestamp, modifiers, locks, event_flags }: Shared) {
    this.timestamp = timestamp;
    this.modifiers = modifiers;
    this.locks = { capsLock: locks.caps_lock, numLock: locks.num_lock, scrollLock: locks.scroll_lock };
    this.scrolling = (event_flags & c.EVAS_EVENT_FLAG_ON_SCROLL) !== 0;
    this.#flags = event_flags;
  }

  get handled(): boolean {
    return (this.#flags & c.EVAS_EVENT_FLAG_ON_HOLD) !== 0;
  }

  set handled(handled: boolean) {
    this.#flags = (this.#flags & c.EVAS_EVENT_FLAG_ON_SCROLL) | (handled ? c.EVAS_EVENT_FLAG_ON_HOLD : 0);
    c.input_event_flags_set(this.#serial, this.#flags);
  }
}

const viewOf = <Raw extends Shared, Event extends UserEvent>(
  own: (raw: Raw) => Omit<Event, keyof UserEvent>,
) => ({
  toClass: (raw: Raw): Event => Object.assign(new DispatchedEvent(raw), own(raw)) as UserEvent as Event,
});

export const keyEvent = /* @__PURE__ */ viewOf<C.Evas_Event_Key_Down, KeyEvent>(
  ({ keyname, key, string, compose, keycode }) => ({ keyname, key, string, compose, keycode }),
);

export const buttonEvent = /* @__PURE__ */ viewOf<C.Evas_Event_Mouse_Down, MouseButtonEvent>(
  ({ canvas, button, flags }) => {
    const repeated = flags & c.EVAS_BUTTON_DOUBLE_CLICK ? 2 : 1;
    return { ...canvas, button, clicks: flags & c.EVAS_BUTTON_TRIPLE_CLICK ? 3 : repeated };
  },
);

export const crossingEvent = /* @__PURE__ */ viewOf<C.Evas_Event_Mouse_In, MouseCrossingEvent>(
  ({ canvas, buttons }) => ({ ...canvas, buttons }),
);

export const moveEvent = /* @__PURE__ */ viewOf<C.Evas_Event_Mouse_Move, MouseMoveEvent>(
  ({ cur, prev, buttons }) => ({ ...cur.canvas, previous: prev.canvas, buttons }),
);

export const wheelEvent = /* @__PURE__ */ viewOf<C.Evas_Event_Mouse_Wheel, MouseWheelEvent>(
  ({ canvas, direction, z }) => ({ ...canvas, direction: direction === 0 ? 'vertical' : 'horizontal', z }),
);

export const fingerEvent = /* @__PURE__ */ viewOf<
  C.Evas_Event_Multi_Down | C.Evas_Event_Multi_Move,
  FingerEvent
>((raw) => {
  const { xsub: x, ysub: y } = 'cur' in raw ? raw.cur.canvas : raw.canvas;
  return { x, y, finger: raw.device, radius: raw.radius, pressure: raw.pressure, angle: raw.angle };
});
