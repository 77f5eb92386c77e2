import timers from 'node:timers';
import * as check from '../../binding/runtime/checks';

// Taken now, so that a runner's fake timers do not stop the kit.
const { setTimeout, clearTimeout } = timers;
const now = performance.now.bind(performance);

const DEFAULT_TIMEOUT = 20_000;
const POLL_INTERVAL = 16;

export interface WaitOptions {
  /** In milliseconds. */
  timeout?: number;
}

export const nextPoll = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));

export class Deadline {
  readonly #timeout: number;
  readonly #end: number;

  constructor({ timeout = DEFAULT_TIMEOUT }: WaitOptions = {}) {
    this.#timeout = check.number(timeout, 0, 2 ** 31 - 1, 'node-efl/testing', 'timeout');
    this.#end = now() + timeout;
  }

  check(problem: string): void {
    if (now() >= this.#end) throw this.#error(problem);
  }

  race<T>(work: Promise<T>, problem: string): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(this.#error(problem)), Math.max(1000, this.#end - now()));
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  #error(problem: string): Error {
    return new Error(`Timed out after ${this.#timeout} ms: ${problem}`);
  }
}
