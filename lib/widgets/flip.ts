import type { EvasObject } from '../evas/evas-object';
import type { FlipMode } from '../generated/class-types';
import { FlipBase } from '../generated/classes/flip';
import { Elm_Flip_Mode_names } from '../generated/enums';
import * as c from '../generated/functions';
import { nextSignal } from '../navigation/next-signal';

/**
 * Two contents back to back, which it turns between.
 *
 * @example
 * const card = new Flip(parent, { front: new Label(parent), back: new Entry(parent) });
 * await card.flip('cube-left');
 */
export class Flip extends FlipBase {
  get front(): EvasObject | null {
    return this.getPartContent('front');
  }

  set front(content: EvasObject | null) {
    this.setPartContent('front', content);
  }

  get back(): EvasObject | null {
    return this.getPartContent('back');
  }

  set back(content: EvasObject | null) {
    this.setPartContent('back', content);
  }

  /** Turns to the other side. Resolves when it has stopped turning. */
  flip(mode: FlipMode = 'rotate-y-center-axis'): Promise<void> {
    return this.flipTo(this.frontVisible ? 'back' : 'front', mode);
  }
}
