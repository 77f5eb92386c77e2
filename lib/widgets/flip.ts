import { Enumeration } from '../../binding/runtime/enums';
import type { EvasObject } from '../evas/evas-object';
import type { FlipMode } from '../generated/class-types';
import { FlipBase } from '../generated/classes/flip';
import { Elm_Flip_Mode_values } from '../generated/enums';
import * as c from '../generated/functions';
import { nextSignal } from '../navigation/next-signal';

const SIDES = /* @__PURE__ */ new Enumeration('side', { back: 0, front: 1 });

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

  /** Resolves when that side is in view. */
  flipTo(side: 'front' | 'back', mode: FlipMode = 'rotate-y-center-axis'): Promise<void> {
    const front = SIDES.toC(side, 'Flip.flipTo') === 1;
    const turn = Elm_Flip_Mode_values.toC(mode, 'Flip.flipTo');
    if (front === this.frontVisible) return Promise.resolve();
    c.elm_flip_go_to(this, front, turn);
    return nextSignal(this, 'animate,done');
  }
}
