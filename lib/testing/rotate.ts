import * as check from '../../binding/runtime/checks';
import { injectDetent } from '../extension/rotation';
import type { RotaryDirection } from '../generated/class-types';
import {
  EEXT_ROTARY_DIRECTION_CLOCKWISE,
  EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE,
} from '../generated/constants';
import { Deadline } from './deadline';
import { flush } from './settle';

const MAX_DETENTS = 10_000;

/** Turns the bezel by one detent, or by that many. Like a user, it does not wait for a transition to end. */
export async function rotate(direction: RotaryDirection, detents = 1): Promise<void> {
  if (direction !== 'clockwise' && direction !== 'counter-clockwise')
    check.outOfRange(direction, "'clockwise' or 'counter-clockwise'", 'rotate', 'direction');
  const count = check.int(detents, 0, MAX_DETENTS, 'rotate', 'detents');
  // A window that was just shown has the focus only once its events are handled.
  await flush(new Deadline('rotate'));
  for (let turned = 0; turned < count; turned++) {
    await injectDetent(
      direction === 'clockwise' ? EEXT_ROTARY_DIRECTION_CLOCKWISE : EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE,
    );
    await flush(new Deadline('rotate'));
  }
}
