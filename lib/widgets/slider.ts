import * as check from '../../binding/runtime/checks';
import { SliderBase } from '../generated/classes/slider';
import * as c from '../generated/functions';
import { type NumberFormat, numberFormatProperty } from '../views/number-format';
import { plainText } from '../views/plain-text';

const units = /* @__PURE__ */ numberFormatProperty<Slider>({
  site: 'Slider.unitFormat',
  text: plainText,
  getString: c.elm_slider_unit_format_get,
  setString: c.elm_slider_unit_format_set,
  setFunction: c.elm_slider_units_format_function_set,
});

const indicator = /* @__PURE__ */ numberFormatProperty<Slider>({
  site: 'Slider.indicatorFormat',
  // The bubble above the knob shows its text as it stands, entities and all.
  text: { toC: (text, site) => check.string(text, site, 'the text'), toClass: (text) => text },
  getString: c.elm_slider_indicator_format_get,
  setString: c.elm_slider_indicator_format_set,
  setFunction: c.elm_slider_indicator_format_function_set,
});

/**
 * A knob that is dragged along a bar to choose a number.
 *
 * @example
 * const volume = new Slider(parent, { text: 'Volume', range: [0, 100], value: 40, unitFormat: '%d%%' });
 * volume.on('changed', () => console.log(volume.value));
 */
export class Slider extends SliderBase {
  /** How the value is shown beside the bar. Null hides it. */
  get unitFormat(): NumberFormat | null {
    return units.get(this);
  }

  set unitFormat(format: NumberFormat | null) {
    units.set(this, format);
  }

  /** How the value is shown above the knob. A conversion must be a floating-point one. */
  get indicatorFormat(): NumberFormat | null {
    return indicator.get(this);
  }

  set indicatorFormat(format: NumberFormat | null) {
    indicator.set(this, format);
  }
}
