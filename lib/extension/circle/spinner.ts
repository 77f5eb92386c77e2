import type { CircleSurface, Spinner, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { makeMarker } from './marker';
import { clamp, Models } from './support';

/** The degrees for a change of 1, or 0 to have the range take one turn. */
export const spinnerUnits = /* @__PURE__ */ new Models<number>();

export function makeCircleSpinner(spinner: Spinner, surface: CircleSurface | null): Widget {
  c.elm_spinner_editable_set(spinner, false);
  const { host } = makeMarker(spinner, surface, {
    read() {
      const [min, max] = c.elm_spinner_min_max_get(spinner);
      const given = spinnerUnits.get(host);
      const units = given ? 360 / given : max - min + Number(c.elm_spinner_wrap_get(spinner));
      const turns = (c.elm_spinner_value_get(spinner) - min) / units;
      return [Number.isFinite(360 * turns) ? (360 * turns) % 360 : 0, units];
    },
    step(delta) {
      const [min, max] = c.elm_spinner_min_max_get(spinner);
      const before = c.elm_spinner_value_get(spinner);
      const wanted = before + delta * c.elm_spinner_step_get(spinner);
      const allowed = clamp(wanted, min, max);
      const wraps = allowed !== wanted && c.elm_spinner_wrap_get(spinner);
      const value = wraps ? (allowed === max ? min : max) : allowed;
      c.elm_spinner_value_set(spinner, value);
      return value !== before;
    },
  });
  return host;
}
