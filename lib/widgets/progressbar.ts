import * as check from '../../binding/runtime/checks';
import { ProgressbarBase } from '../generated/classes/progressbar';
import * as c from '../generated/functions';
import { type NumberFormat, numberFormatProperty } from '../views/number-format';
import { plainText } from '../views/plain-text';

const units = /* @__PURE__ */ numberFormatProperty<Progressbar>({
  site: 'Progressbar.unitFormat',
  text: plainText,
  getString: c.elm_progressbar_unit_format_get,
  setString: c.elm_progressbar_unit_format_set,
  setFunction: c.elm_progressbar_unit_format_function_set,
});

/**
 * Shows how far a job has got, or that it is still going.
 *
 * @example
 * const bar = new Progressbar(parent, { text: 'Copying', unitFormat: (done) => `${done * 20} of 20` });
 * bar.value = 0.25;
 */
export class Progressbar extends ProgressbarBase {
  /** The text on the bar. A string's conversion gets a percentage, and a function gets `value`. */
  get unitFormat(): NumberFormat | null {
    return units.get(this);
  }

  set unitFormat(format: NumberFormat | null) {
    units.set(this, format);
  }

  /** Whether it moves to and fro, for a job of unknown length. */
  get pulsing(): boolean {
    return c.elm_progressbar_is_pulsing_get(this);
  }

  set pulsing(pulsing: boolean) {
    if (check.bool(pulsing, 'Progressbar.pulsing', 'the value')) c.elm_progressbar_pulse_set(this, true);
    c.elm_progressbar_pulse(this, pulsing);
    c.elm_progressbar_pulse_set(this, pulsing);
  }
}
