/** EFL ignores a range that runs backwards, or keeps it and then clamps to the wrong end. */
export function ascending(site: string, low: number, high: number): void {
  if (low > high) throw new RangeError(`${site}: a range cannot run backwards, from ${low} to ${high}`);
}

/** For a range that positions are divided by. */
export function widening(site: string, low: number, high: number): void {
  ascending(site, low, high);
  if (high - low > Number.EPSILON && Number.isFinite(high - low)) return;
  throw new RangeError(`${site}: a range must have a finite width above zero, not ${low} to ${high}`);
}

const MAX_LINE_SPAN = 32767;

/** Evas divides a line's width by its height in 16-bit fixed point. */
export function shortLine(site: string, x1: number, y1: number, x2: number, y2: number): void {
  if (Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) > MAX_LINE_SPAN)
    throw new RangeError(`${site}: a line is at most ${MAX_LINE_SPAN} wide and high`);
}
