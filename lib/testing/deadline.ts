import timers from 'node:timers';
import { checkTimeout, settings } from './settings';

// Taken now, so that a runner's fake timers do not stop the kit.
const { setTimeout, clearTimeout } = timers;
const now = performance.now.bind(performance);

const POLL_INTERVAL = 16;
// Even a wait that is already late gives work that is under way this long.
const GRACE = 1000;

let currentTest = 0;

export interface WaitOptions {
  /** In milliseconds. */
  timeout?: number;
}

export const pause = (duration = POLL_INTERVAL): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, duration));

/** Fails every wait that is under way, so that none acts in the next test. */
export function abandonWaits(): void {
  currentTest++;
}

/** The time that one call may take, shared by all its steps. */
export class Deadline {
  readonly #site: string;
  readonly #timeout: number;
  readonly #end: number;
  readonly #test = currentTest;

  constructor(site: string, { timeout = settings.timeout }: WaitOptions = {}) {
    this.#site = site;
    this.#timeout = checkTimeout(timeout, site);
    this.#end = now() + timeout;
  }

  get passed(): boolean {
    return now() >= this.#end;
  }

  error(problem: string, cause?: unknown): Error {
    const message = `${this.#site} timed out after ${this.#timeout} ms: ${problem}`;
    return new Error(message, cause === undefined ? undefined : { cause });
  }

  async nextPoll(): Promise<void> {
    await pause();
    if (this.#test !== currentTest) throw new Error(`${this.#site} was still waiting when its test ended`);
  }

  race<T>(work: Promise<T>, problem: string): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(this.error(problem)), Math.max(GRACE, this.#end - now()));
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}
