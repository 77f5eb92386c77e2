import { Listeners } from '../core/callbacks';
import type { AnyFunction } from '../core/functions';
import { later } from '../core/loop';
import type { Thing } from '../core/thing';

const globMatches = (glob: string, text: string): boolean =>
  new RegExp(
    `^${glob
      .replace(/[$()+.^{|}]/g, '\\$&')
      .replaceAll('*', '.*')
      .replaceAll('?', '.')}$`,
    's',
  ).test(text);

/** The signals of one Edje group, and who listens for which. */
export class EdjeSignals {
  readonly #listeners = new Listeners<string>();
  /** Who a listener is told sent the signal: the Edje, or its widget or item. */
  readonly #senders = new WeakMap<AnyFunction, Thing>();

  listen(sender: Thing, emission: string, source: string, fn: AnyFunction): void {
    this.#senders.set(fn, sender);
    this.#listeners.add(`${emission}\0${source}`, fn, sender);
  }

  stopListening(emission: string, source: string, fn: AnyFunction): void {
    this.#listeners.remove(`${emission}\0${source}`, fn);
  }

  /** Edje queues a signal, and its own listeners hear it too. */
  send(emission: string, source: string): void {
    later(() => {
      for (const key of this.#listeners.keys()) {
        if (!globMatches(key, `${emission}\0${source}`)) continue;
        for (const callback of this.#listeners.of(key).reverse())
          callback.call(this.#senders.get(callback.fn), emission, source);
      }
    });
  }
}
