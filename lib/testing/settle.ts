import * as check from '../../binding/runtime/checks';
import { afterEnd } from '../../binding/runtime/handles';
import { isStarted } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { anyNaviframeInTransition } from '../navigation/page-stack';
import { Deadline, type WaitOptions } from './deadline';
import { settings } from './settings';

// Painting lays out, which may queue jobs that change the picture again. An endless animation always does.
const MAX_PAINTS = 8;
const ADVICE = 'If it never ends, see ignoreAnimations() and configureTesting({ waitForAnimators: false }).';

const ignored = new Set<EvasObject>();

/** Stops `settle()`, and all that uses it, from waiting for the animations of an object and its content. */
export function ignoreAnimations(object: EvasObject): void {
  ignored.add(check.object(object, ClassId.EvasObject, 'ignoreAnimations', 'object'));
  afterEnd(object, () => ignored.delete(object));
}

/** Waits until queued events and jobs have been handled. Transitions may still be running. */
export async function flush(deadline: Deadline): Promise<void> {
  if (!isStarted()) return;
  const idle = new Promise<void>((resolve) => c.testing_when_idle(resolve));
  await deadline.race(idle, 'EFL never ran out of events and jobs');
}

export async function settleBy(deadline: Deadline): Promise<void> {
  let paints = 0;
  let quietRounds = 0;
  while (isStarted() && quietRounds < 2) {
    await flush(deadline);
    const pending =
      c.testing_pending([...ignored], settings.waitForAnimators) ??
      (anyNaviframeInTransition() && "a naviframe's transition");
    if (pending) {
      if (deadline.passed) throw deadline.error(`it was still waiting for ${pending}. ${ADVICE}`);
      paints = quietRounds = 0;
      await deadline.nextPoll();
    } else if (paints < MAX_PAINTS && c.testing_paint()) {
      paints++;
      quietRounds = 0;
    } else {
      quietRounds++;
    }
  }
}

/**
 * Waits until events are handled, transitions have ended and every window is painted.
 * It does not wait for timers, or for the theme's endless animations, such as a blinking cursor.
 */
export async function settle(options?: WaitOptions): Promise<void> {
  await settleBy(new Deadline('settle', options));
}
