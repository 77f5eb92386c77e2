/** EFL ignores a range that runs backwards, or keeps it and then clamps to the wrong end. */
export function ascending(site: string, low: number, high: number): void {
  if (low > high) throw new RangeError(`${site}: a range cannot run backwards, from ${low} to ${high}`);
}
