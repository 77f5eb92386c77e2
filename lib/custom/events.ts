import { payloadOf, signalsOf } from '../core/signal-table';
import type { EvasObject } from '../evas/evas-object';
import type { Evas_Callback_Type, Evas_Object_Event_Cb, Evas_Smart_Cb } from '../generated/c-types';
import type { Canvas } from '../generated/classes';
import * as c from '../generated/functions';

// The type of `event_info` depends on the signal, so each callback is wrapped in one that reads it.

/** Gives one wrapper for each callback and key, so that `_del` finds what `_add` registered. */
function wrapperCache<Key, Callback extends object>(wrapper: (callback: Callback, key: Key) => Callback) {
  const cache = new WeakMap<Callback, Map<Key, Callback>>();
  return (callback: Callback, key: Key): Callback => {
    // The function that it is for will say what is wrong with it.
    if (typeof callback !== 'function') return callback;
    const wrappers = cache.get(callback) ?? new Map<Key, Callback>();
    const wrapped = wrappers.get(key) ?? wrapper(callback, key);
    cache.set(callback, wrappers.set(key, wrapped));
    return wrapped;
  };
}

const smartReader = /* @__PURE__ */ wrapperCache<string, Evas_Smart_Cb>((callback, name) => (obj, given) => {
  const spec = signalsOf(obj).get(name);
  callback(obj, payloadOf(spec?.event === undefined ? spec : undefined, given));
});

const eventReader = /* @__PURE__ */ wrapperCache<number, Evas_Object_Event_Cb>(
  (callback, type) => (e, obj, given) => {
    const spec = [...signalsOf(obj).values()].find(({ event }) => event === type);
    callback(e, obj, payloadOf(spec, given));
  },
);

export function evas_object_smart_callback_add<Source extends EvasObject, Payload = unknown>(
  obj: Source,
  event: string,
  func: (obj: Source, event_info: Payload) => void,
): void {
  c.raw_evas_object_smart_callback_add(obj, event, smartReader(func as Evas_Smart_Cb, event));
}

export function evas_object_smart_callback_del(
  obj: EvasObject,
  event: string,
  func: (obj: never, event_info: never) => void,
): void {
  c.raw_evas_object_smart_callback_del(obj, event, smartReader(func as Evas_Smart_Cb, event));
}

export function evas_object_event_callback_add<Source extends EvasObject, Payload = unknown>(
  obj: Source,
  type: Evas_Callback_Type,
  func: (e: Canvas | null, obj: Source, event_info: Payload) => void,
): void {
  c.raw_evas_object_event_callback_add(obj, type, eventReader(func as Evas_Object_Event_Cb, type));
}

export function evas_object_event_callback_del(
  obj: EvasObject,
  type: Evas_Callback_Type,
  func: (e: never, obj: never, event_info: never) => void,
): void {
  c.raw_evas_object_event_callback_del(obj, type, eventReader(func as Evas_Object_Event_Cb, type));
}
