import * as check from '../../binding/runtime/checks';
import { throwLater } from '../../binding/runtime/errors';
import { attached, classIdOf, type Handle, isLive } from '../../binding/runtime/handles';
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
  detach: (() => void) | undefined;
}

/** The listeners of one signal, which share one native callback. */
interface Channel {
  readonly object: Handle;
  readonly name: string;
  /** Replaced, never changed, so that a dispatch under way keeps its list. */
  entries: readonly Entry[];
  disconnect: (() => void) | undefined;
}

export interface AddOptions {
  once?: boolean;
  first?: boolean;
  signal?: AbortSignal;
}

function drop(entry: Entry): void {
  entry.removed = true;
  entry.detach?.();
}

/** An object has few, so an array is smaller and faster than a map. */
const channelsOf = /* @__PURE__ */ attached(
  (): Channel[] => [],
  (channels) => {
    for (let channel; (channel = channels.pop());) channel.entries.forEach(drop);
  },
);

const channelOf = (object: Handle, name: string): Channel | undefined =>
  channelsOf(object).find((channel) => channel.name === name);

function connect(channel: Channel, spec: SignalSpec): () => void {
  const { name } = channel;
  const target = channel.object as never;
  if (spec.connect) return spec.connect(target, (payload) => dispatch(channel, payload), name);
  if (spec.event === undefined) {
    const onSignal = (_object: unknown, given: unknown) => deliver(channel, spec, given);
    c.raw_evas_object_smart_callback_add(target, name, onSignal);
    return () => c.raw_evas_object_smart_callback_del(target, name, onSignal);
  }
  const type = spec.event as never;
  const onEvent = (_canvas: unknown, _object: unknown, given: unknown) => deliver(channel, spec, given);
  c.raw_evas_object_event_callback_add(target, type, onEvent);
  return () => c.raw_evas_object_event_callback_del(target, type, onEvent);
}

function deliver(channel: Channel, spec: SignalSpec, given: unknown): void {
  const payload = payloadOf(spec, given);
  if (payload !== null) dispatch(channel, spec.view ? spec.view(payload as never) : payload);
  else if (!spec.required) dispatch(channel, spec.read ? null : undefined);
}

function dispatch(channel: Channel, payload: unknown): void {
  const { object, entries } = channel;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    if (entry.removed) continue;
    if (entry.once) removeEntry(channel, entry);
    try {
      if (payload === undefined) (entry.listener as () => void).call(object);
      else entry.listener.call(object, payload as never);
    } catch (error) {
      throwLater(error);
    }
  }
}

/** By class id. */
const sites: string[] = [];

function openChannel(object: Handle, name: string, site: string): Channel {
  const signals = signalsOf(object);
  const spec = signals.get(name);
  // `events.once` listens for 'error' on everything.
  if (!spec && name !== 'error') {
    throw new TypeError(
      `${site}: there is no signal ${check.describe(name)}. There are: ${[...signals.keys()].join(' ')}`,
    );
  }
  const channel: Channel = { object, name, entries: [], disconnect: undefined };
  if (spec) channel.disconnect = connect(channel, spec);
  channelsOf(object).push(channel);
  return channel;
}

export function addListener(object: Handle, name: string, listener: AnyListener, options: AddOptions): void {
  const { once = false, first = false, signal } = options;
  const classId = classIdOf(object);
  const site = (sites[classId] ??= `${classInfo(classId).name}.on`);
  check.handle(object, classId, site, 'this');
  check.callback(listener, site, 'listener');
  check.optionalSignal(signal, site);
  if (signal?.aborted) return;

  const channel = channelOf(object, name) ?? openChannel(object, name, site);
  const entry: Entry = { listener, once, removed: false, detach: undefined };
  const { entries } = channel;
  channel.entries = entries.length === 0 ? [entry] : first ? [entry, ...entries] : [...entries, entry];
  if (signal) removeOnAbort(channel, entry, signal);
}

function removeOnAbort(channel: Channel, entry: Entry, signal: AbortSignal): void {
  const abort = () => removeEntry(channel, entry);
  signal.addEventListener('abort', abort);
  entry.detach = () => signal.removeEventListener('abort', abort);
}

function removeEntry(channel: Channel, entry: Entry): void {
  if (entry.removed) return;
  drop(entry);
  channel.entries = channel.entries.filter((other) => other !== entry);
  if (channel.entries.length === 0) closeChannel(channel);
}

function closeChannel(channel: Channel): void {
  const channels = channelsOf(channel.object);
  channels.splice(channels.indexOf(channel), 1);
  if (isLive(channel.object)) channel.disconnect?.();
}

/** Removes the latest registration of `listener`. */
export function removeListener(object: Handle, name: string, listener: AnyListener): void {
  const channel = channelOf(object, name);
  const latest = channel?.entries.findLast((entry) => entry.listener === listener);
  if (channel && latest) removeEntry(channel, latest);
}

export function removeListeners(object: Handle, name: string): void {
  const channel = channelOf(object, name);
  if (!channel) return;
  channel.entries.forEach(drop);
  closeChannel(channel);
}

export const listenedSignals = (object: Handle): string[] => channelsOf(object).map(({ name }) => name);

export const listenersOf = (object: Handle, name: string): AnyListener[] =>
  channelOf(object, name)?.entries.map(({ listener }) => listener) ?? [];

/** Calls the listeners that `on` added, without going through EFL. */
export function emitToListeners(object: Handle, name: string, payload?: unknown): boolean {
  const channel = channelOf(object, name);
  if (channel) dispatch(channel, payload);
  return channel !== undefined;
}
