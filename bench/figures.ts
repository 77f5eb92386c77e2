/** What one run of one program measured. */
export interface Figures {
  /** One call, in ns. */
  call?: number;
  /** By the clock, in ms. */
  time?: number;
  /** Of all threads, in ms. */
  cpu?: number;
  /** Frames a second. */
  rate?: number;
  /** How far the peak of resident memory rose during the case, in MB. */
  growth?: number;
  /** Resident memory, in MB. */
  memory?: number;
  /** The longest that a timer of Node's had to wait, in ms. */
  hold?: number;
  /** How often any thread went to sleep again. */
  wakeUps?: number;
  /** The same, once V8 has collected what start-up left. */
  laterWakeUps?: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
