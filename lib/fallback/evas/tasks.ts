// Ecore's jobs, idlers, timers and animators, on Node's own timers.
import { Callback } from '../core/callbacks';
import type { AnyFunction, Functions } from '../core/functions';
import { later } from '../core/loop';
import { kept } from '../core/properties';
import { type Kind, Thing } from '../core/thing';

const now = (): number => Number(process.hrtime.bigint()) / 1e9;
const MAX_DELAY_MS = 2 ** 31 - 1;

/** The animators and idlers, which keep an app from being at rest. */
export const busyTasks = new Set<Task>();

class Task extends Thing {
  readonly #callback: Callback;
  #timer: NodeJS.Timeout | undefined;
  #due = 0;
  /** What was left of the wait when it was frozen. */
  #frozenWith: number | undefined;

  constructor(
    kind: Kind,
    fn: AnyFunction,
    public interval: number,
    private readonly argumentsNow: () => unknown[] = () => [],
  ) {
    super(kind);
    this.#callback = new Callback(fn, this);
    if (kind === 'EcoreJob') later(() => this.#run());
    else this.wait(interval);
    if (kind === 'Animator' || kind === 'EcoreIdler') busyTasks.add(this);
  }

  get frozen(): boolean {
    return this.#frozenWith !== undefined;
  }

  get pending(): number {
    return this.#frozenWith ?? this.#due - now();
  }

  wait(seconds: number): void {
    clearTimeout(this.#timer);
    if (this.frozen) return void (this.#frozenWith = seconds);
    this.#due = now() + seconds;
    // Its wrapper keeps the process alive.
    this.#timer = setTimeout(() => this.#run(), Math.min(Math.max(seconds, 0) * 1000, MAX_DELAY_MS)).unref();
  }

  freeze(): void {
    this.#frozenWith = this.pending;
    clearTimeout(this.#timer);
  }

  thaw(): void {
    const { pending } = this;
    this.#frozenWith = undefined;
    this.wait(pending);
  }

  #run(): void {
    const again = !this.dying && this.#callback.call(...this.argumentsNow());
    if (again !== true || this.kind === 'EcoreJob') this.delete();
    else if (!this.dying) this.wait(this.interval);
  }

  protected override tearDown(): void {
    clearTimeout(this.#timer);
    busyTasks.delete(this);
    super.tearDown();
  }
}

const frameTime = (): number => kept(null, 'ecore_animator_frametime');
const addTimer = (interval: number, fn: AnyFunction) => new Task('EcoreTimer', fn, interval);
const cancel = (task: Task): void => task.delete();
const freeze = (task: Task): void => task.freeze();
const thaw = (task: Task): void => task.thaw();

export const taskFunctions: Functions = {
  ecore_time_get: now,
  ecore_loop_time_get: now,
  ecore_time_unix_get: () => Date.now() / 1000,
  ecore_job_add: (fn) => new Task('EcoreJob', fn, 0),
  ecore_job_del: cancel,
  ecore_idler_add: (fn) => new Task('EcoreIdler', fn, 0),
  ecore_idler_del: cancel,
  ecore_timer_add: addTimer,
  ecore_timer_loop_add: addTimer,
  ecore_timer_del: cancel,
  ecore_timer_interval_set: (timer: Task, interval) => void (timer.interval = interval),
  ecore_timer_interval_get: (timer: Task) => timer.interval,
  ecore_timer_pending_get: (timer: Task) => timer.pending,
  ecore_timer_delay: (timer: Task, seconds) => timer.wait(timer.pending + seconds),
  ecore_timer_reset: (timer: Task) => timer.wait(timer.interval),
  ecore_timer_freeze: freeze,
  ecore_timer_thaw: thaw,
  ecore_timer_freeze_get: (timer: Task) => timer.frozen,
  ecore_animator_add: (fn) => new Task('Animator', fn, frameTime()),
  ecore_animator_timeline_add(runtime, fn) {
    const start = now();
    return new Task('Animator', fn, frameTime(), () => [Math.min((now() - start) / runtime, 1)]);
  },
  ecore_animator_del: cancel,
  ecore_animator_freeze: freeze,
  ecore_animator_thaw: thaw,
};
