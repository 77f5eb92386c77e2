import { isStarted } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';
import { Deadline, nextPoll, type WaitOptions } from './deadline';

export interface SettleOptions extends WaitOptions {
  /** Objects whose animations never end, and so are not waited for. */
  ignore?: readonly EvasObject[];
}

// Painting lays out, which may queue jobs that change the picture again. An endless animation always does.
const MAX_PAINTS = 4;

/** Waits until queued events and jobs have been handled. Transitions may still be running. */
export async function flush(deadline = new Deadline()): Promise<void> {
  if (!isStarted()) return;
  const idle = new Promise<void>((resolve) => c.testing_when_idle(resolve));
  await deadline.race(idle, 'EFL never ran out of events and jobs');
}

/**
 * Waits until events are handled, transitions have ended and every window is painted.
 * It does not wait for timers, or for the theme's endless animations, such as a blinking cursor.
 */
export async function settle(options: SettleOptions = {}): Promise<void> {
  const deadline = new Deadline(options);
  let paints = 0;
  let quietRounds = 0;
  while (isStarted() && quietRounds < 2) {
    await flush(deadline);
    const pending = c.testing_pending((options.ignore ?? []).filter((object) => !object.deleted));
    if (pending) {
      deadline.check(`settle() is still waiting for ${pending}`);
      paints = quietRounds = 0;
      await nextPoll();
    } else {
      quietRounds = paints++ < MAX_PAINTS && c.testing_paint() ? 0 : quietRounds + 1;
    }
  }
}
