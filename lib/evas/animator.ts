import * as check from '../../binding/runtime/checks';
import { afterEnd, attached } from '../../binding/runtime/handles';
import type { EflObject } from '../core/efl-object';
import { create } from '../core/hooks';
import { AnimatorBase } from '../generated/classes/animator';
import * as c from '../generated/functions';

/** A named curve, or the two control points of a cubic Bézier as in CSS. */
export type Easing =
  | 'linear'
  | 'accelerate'
  | 'decelerate'
  | 'sinusoidal'
  | 'bounce'
  | 'spring'
  | readonly [x1: number, y1: number, x2: number, y2: number];

export interface AnimatorOptions {
  /** In seconds. Without it, the animator runs until it is deleted. */
  duration?: number;
  easing?: Easing;
}

type OnFrame = (progress: number) => void;

const stateOf = /* @__PURE__ */ attached(() => ({
  completed: false,
  start: 0,
  pausedAt: undefined as number | undefined,
}));

function curveOf(easing: Easing): (position: number) => number {
  if (typeof easing !== 'string') {
    const points = check.list(
      easing,
      (value, name) => check.number(value, -1000, 1000, 'Animator', name),
      'Animator',
      'easing',
      4,
    );
    return (position) => c.ecore_animator_pos_map_n(position, c.ECORE_POS_MAP_CUBIC_BEZIER, points);
  }
  const maps = {
    linear: c.ECORE_POS_MAP_LINEAR,
    accelerate: c.ECORE_POS_MAP_ACCELERATE,
    decelerate: c.ECORE_POS_MAP_DECELERATE,
    sinusoidal: c.ECORE_POS_MAP_SINUSOIDAL,
    bounce: c.ECORE_POS_MAP_BOUNCE,
    spring: c.ECORE_POS_MAP_SPRING,
  } as const;
  if (!Object.hasOwn(maps, easing))
    check.outOfRange(easing, `one of ${Object.keys(maps).join(', ')}`, 'Animator', 'easing');
  const [decay, swings] = [1.8, 3];
  return (position) => c.ecore_animator_pos_map(position, maps[easing], decay, swings);
}

// Not Ecore's timeline, whose clock runs on through a pause.
function start(onFrame: OnFrame, options: AnimatorOptions): Animator {
  check.callback(onFrame, 'Animator', 'onFrame');
  check.record(options, 'Animator', 'options');
  const { duration, easing = 'linear' } = options;
  if (duration !== undefined) check.number(duration, 0, 1e9, 'Animator', 'duration');
  const curve = curveOf(easing);
  const animator: Animator = c.ecore_animator_add(() => {
    const state = stateOf(animator);
    const elapsed = Math.max(0, c.ecore_loop_time_get() - state.start);
    const last = duration !== undefined && elapsed >= duration;
    if (duration === undefined) onFrame(elapsed);
    else onFrame(last ? 1 : curve(elapsed / duration));
    state.completed = last;
    return !last;
  });
  stateOf(animator).start = c.ecore_time_get();
  return animator;
}

/**
 * Calls a function once for each frame. The process stays alive while one runs.
 *
 * @example
 * const dot = new Rectangle(win, { size: [20, 20] });
 * await new Animator((progress) => dot.move(200 * progress, 0), { duration: 0.4, easing: 'decelerate' }).finished;
 */
export class Animator extends AnimatorBase {
  /** @param onFrame Gets the progress from 0 to 1, or with no `duration` the seconds that have passed. */
  constructor(onFrame: OnFrame, options: AnimatorOptions = {}) {
    super([onFrame, options]);
  }

  /** @internal */
  static override [create](args: never): EflObject {
    return start(...(args as Parameters<typeof start>));
  }

  /** Resolves when it ends: with true if its duration ran out, with false if it was deleted or threw. */
  get finished(): Promise<boolean> {
    return new Promise((resolve) => afterEnd(this, () => resolve(stateOf(this).completed)));
  }

  /** Stops its frames and its clock. */
  pause(): void {
    c.ecore_animator_freeze(this);
    stateOf(this).pausedAt ??= c.ecore_time_get();
  }

  resume(): void {
    c.ecore_animator_thaw(this);
    const state = stateOf(this);
    if (state.pausedAt !== undefined) state.start += c.ecore_time_get() - state.pausedAt;
    state.pausedAt = undefined;
  }
}
