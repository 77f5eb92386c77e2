const MAX_LENGTH = 1000;
const MAX_COPIES = 20_000;

/** regcomp recurses on nesting, and copies a pattern for each count of a repeat. */
export function modestPattern(site: string, pattern: string): void {
  const counts = [...pattern.matchAll(/\{(\d*),?(\d*)\}|(?<=[)+*?])\+/g)];
  const copies = counts.reduce(
    (all, [, low, high]) => all * Math.max(2, Number(low ?? 0), Number(high ?? 0)),
    1,
  );
  if (pattern.length > MAX_LENGTH || copies > MAX_COPIES) {
    throw new RangeError(
      `${site}: the pattern must be at most ${MAX_LENGTH} long, and its repeat counts multiply to at most ${MAX_COPIES}`,
    );
  }
}
