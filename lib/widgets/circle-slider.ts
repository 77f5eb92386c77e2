import * as check from '../../binding/runtime/checks';
import { CircleSliderBase } from '../generated/classes/circle-slider';
import * as c from '../generated/functions';

/**
 * A ring whose value rotation changes, from 0 to 10 unless you give a range. The track is the arc `'bg'`.
 *
 * @example
 * const volume = new CircleSlider(parent, { range: [0, 30], step: 1 });
 * volume.on('value,changed', () => console.log(volume.value));
 * rotary.activate(volume);
 */
export class CircleSlider extends CircleSliderBase {
  /** How much one detent changes the value. */
  get step(): number {
    return c.eext_circle_object_slider_step_get(this);
  }

  set step(step: number) {
    if (check.number(step, 0, 1e15, 'CircleSlider.step', 'the value') === 0)
      check.outOfRange(step, 'above 0', 'CircleSlider.step', 'the value');
    // The C function keeps the step within the range, which makes 60 of a step of 5 from 60 to 200.
    const { range } = this;
    this.range = [Math.min(range[0], step), Math.max(range[1], step)];
    c.eext_circle_object_slider_step_set(this, step);
    this.range = range;
  }
}
