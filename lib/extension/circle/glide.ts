import { afterEnd } from '../../../binding/runtime/handles';
import type { Animator, EvasObject } from '../../generated/classes';
import * as c from '../../generated/functions';
import { ifDrawn, workingPart } from './support';

const SECONDS = 0.2;
const SHORTEST = 0.01;

/** A number that eases to its next value. It is for looks only: no state or signal waits for it. */
export class Glide {
  #animator: Animator | undefined;

  constructor(
    owner: EvasObject,
    public value: number,
    private readonly onChange: () => void,
  ) {
    afterEnd(owner, () => this.#animator?.delete());
  }

  jump(to: number): void {
    this.#animator?.delete();
    this.value = to;
    this.onChange();
  }

  ease(to: number): void {
    const from = this.value;
    const seconds = SECONDS * c.elm_config_transition_duration_factor_get();
    if (from === to || seconds < SHORTEST) return this.jump(to);
    const onFrame = (progress: number): boolean => {
      this.value = to + (from - to) * (1 - progress) ** 3;
      this.onChange();
      return true;
    };
    this.#animator?.delete();
    this.#animator = ifDrawn(() => workingPart(c.ecore_animator_timeline_add(seconds, onFrame)));
    if (!this.#animator) this.jump(to);
  }
}
