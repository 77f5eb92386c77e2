import type { Handle } from '../../binding/runtime/handles';

// Keys of the members that classes give to the core. Symbols keep them out of users' way.

/** Static: makes the native object for `new`. */
export const create = Symbol('create');
/** Static: whether `new` shows the object. */
export const shownOnceMade = Symbol('shownOnceMade');
/** Static: gives the `SignalTable` of what this class adds to its parent's signals. */
export const ownSignals = Symbol('ownSignals');
/** Runs after `new` has made the object, before its props are set. */
export const setUp = Symbol('setUp');
/** Deletes the native object. */
export const destroy = Symbol('destroy');
/** A type and no value: each signal's payload, by name. */
export const signalTypes = Symbol('signalTypes');

/** Connects `emit` to where a signal comes from, and gives the function that disconnects it. */
export type SignalSource<Source extends Handle = never> = (
  object: Source,
  emit: (payload?: unknown) => void,
  name: string,
) => () => void;

/** With neither `connect` nor `event`, a signal is the smart callback of its name. */
export interface SignalSpec {
  connect?: SignalSource;
  /** An `Evas_Callback_Type`. */
  event?: number;
  /** Reads the payload from the addon, as `node-efl/c` gives it. */
  read?(): unknown;
  /** The payload's type has no null, so a signal whose payload is gone is not passed on. */
  required?: boolean;
  /** Turns that into what the classes give. */
  view?(payload: never): unknown;
}

export type SignalTable = Record<string, SignalSpec>;
