import { callListener } from '../../binding/runtime/errors';

/** Callbacks in the order added. One that is added or removed by another takes effect safely. */
export class CallbackList<Entry extends object> {
  // Replaced, never changed, so that a dispatch under way keeps its list.
  #entries: readonly Entry[] = [];

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  add(entry: Entry): void {
    this.#entries = [...this.#entries, entry];
  }

  remove(entry: Entry | undefined): void {
    this.#entries = this.#entries.filter((other) => other !== entry);
  }

  clear(): void {
    this.#entries = [];
  }

  /** Calls `run` for each of `entries` that is still here, until it gives false. Gives whether none did. */
  every(entries: readonly Entry[], run: (entry: Entry) => unknown): boolean {
    return entries.every((entry) => !this.#entries.includes(entry) || callListener(run, entry) !== false);
  }
}
