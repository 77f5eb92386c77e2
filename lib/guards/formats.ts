// EFL hands these formats to printf, or copies them into small buffers, with little or no checking.
import { isA, isMade } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { EvasObject } from '../generated/classes';
import * as c from '../generated/functions';
import { refuseInternal } from './canvas';

const SIZE = String.raw`\d{0,2}(?:\.\d{0,2})?`;
const NUMBER = /* @__PURE__ */ new RegExp(`%${SIZE}[diuoxXfF]`);
const DOUBLE = /* @__PURE__ */ new RegExp(`%[-+ #]?${SIZE}l?[fFeEgG]`);

function refuse(site: string, format: string, wanted: string): never {
  throw new RangeError(`${site}: the format must ${wanted}, not ${JSON.stringify(format.slice(0, 80))}`);
}

/** How many conversions there are, or NaN if one of them is not `allowed`. */
function conversions(format: string, allowed: RegExp): number {
  const found: string[] = format.match(new RegExp(`%%|${allowed.source}|%`, 'g')) ?? [];
  return found.includes('%') ? NaN : found.filter((each) => each !== '%%').length;
}

export function numberFormat(site: string, format: string | null): void {
  if (format == null || conversions(format, NUMBER) <= 1) return;
  refuse(site, format, 'have at most one conversion, such as %d or %.1f, and %% for a percent sign');
}

export function requiredNumberFormat(site: string, format: string | null): void {
  if (format == null || conversions(format, NUMBER) === 1) return;
  refuse(site, format, 'have one conversion, such as %d or %.1f, and %% for a percent sign');
}

export function doubleFormat(site: string, format: string): void {
  if (conversions(format, DOUBLE) <= 1) return;
  refuse(site, format, 'have at most one floating-point conversion, such as %.0f, and %% for a percent sign');
}

const MAX_DATE_FORMAT_BYTES = 62;
const DATE_FIELD = /%[E0_\-O^#]?[YymbBhdeIHklMSAapP]|%[xXrRTDF]/;
/** The most that EFL expands each to. The first three depend on the locale. */
const EXPANDED_BYTES: Record<string, number> = { x: 28, X: 28, r: 28, R: 5, T: 8, D: 8, F: 8 };

export function dateFormat(site: string, format: string | null): void {
  // The locale's own format is the default.
  if (format == null || format === '%c') return;
  if (format.includes('%%') || !(conversions(format, DATE_FIELD) > 0)) {
    refuse(site, format, "be made of strftime's date and time fields, such as %d/%m/%Y %H:%M");
  }
  const expanded = format.replace(/%([xXrRTDF])/g, (_, name: string) =>
    ' '.repeat(EXPANDED_BYTES[name] ?? 0),
  );
  if (Buffer.byteLength(expanded) > MAX_DATE_FORMAT_BYTES) {
    refuse(site, format, `expand to at most ${MAX_DATE_FORMAT_BYTES} bytes`);
  }
}

/** A player has set both of its sliders' formats, and replacing the indicator's frees what the other one uses. */
export function notInPlayer(site: string, slider: EvasObject): void {
  if (!isMade(slider) && isA(c.elm_object_parent_widget_get(slider), ClassId.Player)) refuseInternal(site);
}
