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
