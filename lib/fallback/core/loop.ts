// Time is counted in turns of Node's loop. A turn in which the test kit only waits for its input to be
// handled counts for little, so a key that is pressed during a transition arrives during it, as on EFL.
import { withNotices } from './notices';

const TRANSITION_TICKS = 60;
const TICKS_OF_FREE_TURN = 20;

const jobs: (() => void)[] = [];
const idleWaiters: (() => void)[] = [];
const running = new Set<Transition>();
let scheduled = false;
let instant = false;

function schedule(): void {
  if (scheduled || jobs.length + idleWaiters.length + running.size === 0) return;
  scheduled = true;
  setImmediate(turn);
}

function turn(): void {
  try {
    if (jobs.length > 0) return withNotices(() => jobs.splice(0).forEach((job) => job()));
    const ticks = instant ? TRANSITION_TICKS : idleWaiters.length > 0 ? 1 : TICKS_OF_FREE_TURN;
    withNotices(() => [...running].forEach((transition) => transition.advance(ticks)));
    if (jobs.length === 0) idleWaiters.splice(0).forEach((waiter) => waiter());
  } finally {
    scheduled = false;
    schedule();
  }
}

/** Runs `job` on the next turn. */
export function later(job: () => void): void {
  jobs.push(job);
  schedule();
}

export function whenIdle(waiter: () => void): void {
  idleWaiters.push(waiter);
  schedule();
}

export function setInstant(value: boolean): void {
  instant = value;
}

/** One animation of a theme. Starting it again replaces what was under way. */
export class Transition {
  #ticksLeft = 0;
  #finish = (): void => {};

  constructor(readonly owner: { dying: boolean }) {}

  start(finish: () => void): void {
    this.stop();
    this.#ticksLeft = TRANSITION_TICKS;
    this.#finish = finish;
    running.add(this);
    schedule();
  }

  stop(): void {
    running.delete(this);
  }

  get running(): boolean {
    return running.has(this);
  }

  advance(ticks: number): void {
    if (this.owner.dying) this.stop();
    if (!this.running || (this.#ticksLeft -= ticks) > 0) return;
    this.stop();
    this.#finish();
  }
}

export const runningTransitions = (): Transition[] => [...running].filter(({ owner }) => !owner.dying);
