import * as check from '../../binding/runtime/checks';
import { throwLater } from '../../binding/runtime/errors';
import { afterEnd, attached, classIdOf, type Handle, isLive } from '../../binding/runtime/handles';
import { classInfo } from '../../binding/runtime/classes';
import * as c from '../generated/functions';
import type { SignalSpec } from './hooks';
import { payloadOf, signalsOf } from './signal-table';

export type AnyListener = (payload: never) => unknown;

interface Entry {
  listener: AnyListener;
  once: boolean;
  removed: boolean;
  /** Stops waiting for the entry's `AbortSignal`. */
  detach?(): void;
}

/** The listeners of one signal, which share one native callback. */
interface Channel {
  /** Replaced, never changed, so that a dispatch under way keeps its list. */
  entries: readonly Entry[];
  disconnect(): void;
}

export interface AddOptions {
  once?: boolean;
  first?: boolean;
  signal?: AbortSignal;
}

const channelsOf = /* @__PURE__ */ attached((object) => {
  const channels = new Map<string, Channel>();
  afterEnd(object, () => [...channels.keys()].forEach((name) => removeWhere(object, name, () => true)));
  return channels;
});

function connect(
  object: Handle,
  name: string,
  spec: SignalSpec,
  emit: (payload?: unknown) => void,
): () => void {
  if (spec.connect) return spec.connect(object as never, emit, name);
  const target = object as never;
  const callback = (_: unknown, given: unknown): void => {
    const payload = payloadOf(spec, given);
    if (payload !== null) emit(spec.view ? spec.view(payload as never) : payload);
    else if (!spec.required) emit(spec.read ? null : undefined);
  };
  if (spec.event === undefined) {
    c.raw_evas_object_smart_callback_add(target, name, callback);
    return () => c.raw_evas_object_smart_callback_del(target, name, callback);
  }
  const type = spec.event as never;
  const onEvent = (_canvas: unknown, _object: unknown, given: unknown) => callback(object, given);
  c.raw_evas_object_event_callback_add(target, type, onEvent);
  return () => c.raw_evas_object_event_callback_del(target, type, onEvent);
}

function dispatch(object: Handle, name: string, { entries }: Channel, payload: unknown): void {
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    if (entry.removed) continue;
    if (entry.once) removeEntry(object, name, entry);
    try {
      if (payload === undefined) (entry.listener as () => void).call(object);
      else entry.listener.call(object, payload as never);
    } catch (error) {
      throwLater(error);
    }
  }
}

function openChannel(object: Handle, name: string, site: string): Channel {
  const signals = signalsOf(object);
  const spec = signals.get(name);
  // `events.once` listens for 'error' on everything.
  if (!spec && name !== 'error') {
    throw new TypeError(
      `${site}: there is no signal ${check.describe(name)}. There are: ${[...signals.keys()].join(' ')}`,
    );
  }
  const channel: Channel = { entries: [], disconnect: () => {} };
  if (spec)
    channel.disconnect = connect(object, name, spec, (payload) => dispatch(object, name, channel, payload));
  channelsOf(object).set(name, channel);
  return channel;
}

export function addListener(object: Handle, name: string, listener: AnyListener, options: AddOptions): void {
  const { once = false, first = false, signal } = options;
  const site = `${classInfo(classIdOf(object)).name}.on`;
  check.handle(object, classIdOf(object), site, 'this');
  check.callback(listener, site, 'listener');
  if (signal !== undefined && !(signal instanceof AbortSignal))
    check.wrongType(signal, 'an AbortSignal', site, 'signal');
  if (signal?.aborted) return;

  const channel = channelsOf(object).get(name) ?? openChannel(object, name, site);
  const entry: Entry = { listener, once, removed: false };
  channel.entries = first ? [entry, ...channel.entries] : [...channel.entries, entry];
  if (!signal) return;
  const abort = () => removeEntry(object, name, entry);
  signal.addEventListener('abort', abort);
  entry.detach = () => signal.removeEventListener('abort', abort);
}

function removeWhere(object: Handle, name: string, matches: (entry: Entry) => boolean): void {
  const channel = channelsOf(object).get(name);
  if (!channel) return;
  for (const entry of channel.entries.filter(matches)) {
    entry.removed = true;
    entry.detach?.();
  }
  channel.entries = channel.entries.filter(({ removed }) => !removed);
  if (channel.entries.length > 0) return;
  channelsOf(object).delete(name);
  if (isLive(object)) channel.disconnect();
}

const removeEntry = (object: Handle, name: string, wanted: Entry | undefined): void =>
  removeWhere(object, name, (entry) => entry === wanted);

/** Removes the latest registration of `listener`. */
export function removeListener(object: Handle, name: string, listener: AnyListener): void {
  const latest = channelsOf(object)
    .get(name)
    ?.entries.findLast((entry) => entry.listener === listener);
  removeEntry(object, name, latest);
}

export const removeListeners = (object: Handle, name: string): void => removeWhere(object, name, () => true);

export const listenedSignals = (object: Handle): string[] => [...channelsOf(object).keys()];

export const listenersOf = (object: Handle, name: string): AnyListener[] =>
  channelsOf(object)
    .get(name)
    ?.entries.map(({ listener }) => listener) ?? [];

/** Calls the listeners that `on` added, without going through EFL. */
export function emitToListeners(object: Handle, name: string, payload?: unknown): boolean {
  const channel = channelsOf(object).get(name);
  if (channel) dispatch(object, name, channel, payload);
  return channel !== undefined;
}
