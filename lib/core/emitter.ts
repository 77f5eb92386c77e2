import { Handle } from '../../binding/runtime/handles';
import type { signalTypes } from './hooks';
import {
  addListener,
  type AnyListener,
  emitToListeners,
  listenedSignals,
  listenersOf,
  removeListener,
  removeListeners,
} from './listeners';

/** An object's signals: each one's payload, by name. */
export type SignalsOf<Source extends Emitter> = Source[typeof signalTypes];
export type SignalName<Source extends Emitter> = keyof SignalsOf<Source> & string;
export type Listener<Source extends Emitter, Name extends SignalName<Source>> = (
  payload: SignalsOf<Source>[Name],
) => unknown;

export interface ListenOptions {
  /** Removes the listener when aborted. */
  signal?: AbortSignal;
}

/** Typed signals, with the methods of Node's `EventEmitter` so that `events.once` and `events.on` work. */
export abstract class Emitter extends Handle {
  declare readonly [signalTypes]: object;

  /** Calls `listener` on each signal of that name, for as long as the object lives. */
  on<Name extends SignalName<this>>(
    name: Name,
    listener: Listener<this, Name>,
    options?: ListenOptions,
  ): this {
    addListener(this, name, listener, { signal: options?.signal });
    return this;
  }

  /** Calls `listener` on the next signal of that name. */
  once<Name extends SignalName<this>>(
    name: Name,
    listener: Listener<this, Name>,
    options?: ListenOptions,
  ): this {
    addListener(this, name, listener, { once: true, signal: options?.signal });
    return this;
  }

  /** Removes a listener. Harmless if it is not there, or the object is deleted. */
  off<Name extends SignalName<this>>(name: Name, listener: Listener<this, Name>): this {
    removeListener(this, name, listener);
    return this;
  }

  /** Calls this object's own listeners. EFL does not hear of it. */
  emit<Name extends SignalName<this>>(name: Name, payload?: SignalsOf<this>[Name]): boolean {
    return emitToListeners(this, name, payload);
  }

  addListener<Name extends SignalName<this>>(name: Name, listener: Listener<this, Name>): this {
    return this.on(name, listener);
  }

  removeListener<Name extends SignalName<this>>(name: Name, listener: Listener<this, Name>): this {
    return this.off(name, listener);
  }

  prependListener<Name extends SignalName<this>>(name: Name, listener: Listener<this, Name>): this {
    addListener(this, name, listener, { first: true });
    return this;
  }

  prependOnceListener<Name extends SignalName<this>>(name: Name, listener: Listener<this, Name>): this {
    addListener(this, name, listener, { first: true, once: true });
    return this;
  }

  removeAllListeners(name?: string | symbol): this {
    for (const each of name === undefined ? listenedSignals(this) : [name])
      removeListeners(this, each as string);
    return this;
  }

  eventNames(): string[] {
    return listenedSignals(this);
  }

  listeners(name: string | symbol): AnyListener[] {
    return listenersOf(this, name as string);
  }

  rawListeners(name: string | symbol): AnyListener[] {
    return this.listeners(name);
  }

  listenerCount(name: string | symbol): number {
    return this.listeners(name).length;
  }

  /** There is no limit: listeners go when the object does. */
  getMaxListeners(): number {
    return Infinity;
  }

  /** Does nothing: there is no limit. */
  setMaxListeners(_count: number): this {
    return this;
  }
}
