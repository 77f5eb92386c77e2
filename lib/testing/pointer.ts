import * as check from '../../binding/runtime/checks';
import type { Window } from '../generated/classes';
import * as c from '../generated/functions';
import { Deadline, pause, type WaitOptions } from './deadline';
import { heldModifiers } from './keyboard';
import { type AimOptions, point, reach, refuse, resolve, reveal, type TargetOrText } from './reach';
import { flush, settleBy } from './settle';
import { split, windowOf } from './target';

export type PointerButton = 'left' | 'middle' | 'right';

export interface ClickOptions extends AimOptions {
  button?: PointerButton;
  /** 2 is a double click, and 3 a triple one. */
  count?: 1 | 2 | 3;
}

export interface ScrollOptions extends AimOptions {
  /** Notches of the wheel. Positive is to the right, and down. */
  by: readonly [x: number, y: number];
}

export type DragOptions = AimOptions &
  ({ by: readonly [x: number, y: number]; to?: never } | { to: TargetOrText; by?: never });

const BUTTONS: readonly PointerButton[] = ['left', 'middle', 'right'];
const MAX_NOTCHES = 10_000;
const DRAG_STEPS = 10;
// Elementary takes a flick's speed from the last 200 ms.
const REST_BEFORE_RELEASE = 250;

const buttonNumber = (button: PointerButton, site: string): number =>
  BUTTONS.indexOf(button) + 1 || check.outOfRange(button, "'left', 'middle' or 'right'", site, 'button');

/**
 * Waits for transitions, scrolls the target into view and clicks it. Throws if it is hidden, disabled or
 * covered. Resolves once its listeners have run.
 */
export async function click(target: TargetOrText, options: ClickOptions = {}): Promise<void> {
  const deadline = new Deadline('click', options);
  const button = buttonNumber(options.button ?? 'left', 'click');
  const count = check.int(options.count ?? 1, 1, 3, 'click', 'count');
  const { win, spot } = await reach('click', target, options, deadline);
  c.testing_click(...spot, button, count, heldModifiers(win));
  await flush(deadline);
}

/** Turns the mouse wheel over the target, and waits for the scrolling to end. */
export async function scroll(target: TargetOrText, options: ScrollOptions): Promise<void> {
  check.record(options, 'scroll', 'options');
  const deadline = new Deadline('scroll', options);
  const notches = (count: number, name: string) =>
    check.int(count, -MAX_NOTCHES, MAX_NOTCHES, 'scroll', name);
  const [x = 0, y = 0] = check.list(options.by, notches, 'scroll', 'by', 2);
  const { win, spot } = await reach('scroll', target, options, deadline);
  if (x !== 0) c.testing_wheel(...spot, true, x, heldModifiers(win));
  if (y !== 0) c.testing_wheel(...spot, false, y, heldModifiers(win));
  await settleBy(deadline);
}

/** Scrolls whatever holds the target, by as little as shows it. */
export async function scrollIntoView(target: TargetOrText, options?: WaitOptions): Promise<void> {
  const deadline = new Deadline('scrollIntoView', options);
  await reveal('scrollIntoView', await resolve('scrollIntoView', target, deadline), deadline);
}

/** Moves the pointer onto the target. */
export async function hover(target: TargetOrText, options: AimOptions = {}): Promise<void> {
  const { win, spot } = await reach('hover', target, options, new Deadline('hover', options));
  await pointerMove(win, ...c.testing_locate(...spot));
}

/** Moves the pointer to a point of the window, with no checks. */
export async function pointerMove(win: Window, x: number, y: number): Promise<void> {
  c.testing_pointer_move(win, x, y, heldModifiers(win));
  await flush(new Deadline('pointerMove'));
}

async function useButton(site: string, win: Window, down: boolean, button: PointerButton): Promise<void> {
  c.testing_pointer_button(win, down, buttonNumber(button, site), heldModifiers(win));
  await flush(new Deadline(site));
}

/** Presses a button where the pointer is, and holds it. */
export const pointerDown = (win: Window, button: PointerButton = 'left'): Promise<void> =>
  useButton('pointerDown', win, true, button);

export const pointerUp = (win: Window, button: PointerButton = 'left'): Promise<void> =>
  useButton('pointerUp', win, false, button);

/** Presses on the target, moves `by` some pixels or `to` another target, comes to rest and lets go. */
export async function drag(target: TargetOrText, options: DragOptions): Promise<void> {
  check.record(options, 'drag', 'options');
  if ((options.by === undefined) === (options.to === undefined))
    throw new TypeError('drag: options must have either `by` or `to`');
  const deadline = new Deadline('drag', options);
  let [dx, dy] = point(options.by ?? [0, 0], -1e6, 'drag', 'by');
  const { win, spot } = await reach('drag', target, options, deadline);
  const [x, y] = c.testing_locate(...spot);
  if (options.to !== undefined) {
    const goal = await resolve('drag', options.to, deadline);
    if (windowOf(goal) !== win) refuse('drag', goal, 'is in another window');
    const [problem, cover] = c.testing_obstacle(...split(goal), -1, -1);
    if (problem && !cover) refuse('drag', goal, problem);
    const [goalX, goalY] = c.testing_locate(...split(goal), -1, -1);
    [dx, dy] = [goalX - x, goalY - y];
  }
  await pointerMove(win, x, y);
  await pointerDown(win);
  for (let step = 1; step <= DRAG_STEPS && !win.deleted; step++)
    await pointerMove(
      win,
      x + Math.round((dx * step) / DRAG_STEPS),
      y + Math.round((dy * step) / DRAG_STEPS),
    );
  await pause(REST_BEFORE_RELEASE);
  if (!win.deleted) await pointerUp(win);
  await settleBy(deadline);
}
