import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { afterEnd, attached, isLive } from '../../binding/runtime/handles';
import type { SignalSpec } from '../core/hooks';
import { emitToListeners } from '../core/listeners';
import { payloadOf, signalsOf } from '../core/signal-table';
import type { EvasObject } from '../evas/evas-object';
import type { Evas_Smart_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { adapterCache } from './adapters';

type AnyCallback = (obj: never, event_info: never) => void;

interface Entry {
  event: string;
  priority: number;
  func: AnyCallback;
}

/** What was added from JavaScript, for the calls that do not go through EFL. */
const entriesOf = /* @__PURE__ */ attached((obj) => {
  const entries = new Set<Entry>();
  afterEnd(obj, () => entries.clear());
  return entries;
});

function smartSpec(obj: EvasObject, event: string): SignalSpec | undefined {
  const spec = signalsOf(obj).get(event);
  return spec?.event === undefined ? spec : undefined;
}

const smartReader = /* @__PURE__ */ adapterCache<string, AnyCallback, Evas_Smart_Cb>(
  (callback, event) => (obj, given) =>
    callback(obj as never, payloadOf(smartSpec(obj, event), given) as never),
);

export function evas_object_smart_callback_add<Source extends EvasObject, Payload = unknown>(
  obj: Source,
  event: string,
  func: (obj: Source, event_info: Payload) => void,
): void {
  c.raw_evas_object_smart_callback_add(obj, event, smartReader(func, event));
  entriesOf(obj).add({ event, priority: c.EVAS_CALLBACK_PRIORITY_DEFAULT, func });
}

export function evas_object_smart_callback_priority_add<Source extends EvasObject, Payload = unknown>(
  obj: Source,
  event: string,
  priority: number,
  func: (obj: Source, event_info: Payload) => void,
): void {
  c.raw_evas_object_smart_callback_priority_add(obj, event, priority, smartReader(func, event));
  entriesOf(obj).add({ event, priority, func });
}

export function evas_object_smart_callback_del(obj: EvasObject, event: string, func: AnyCallback): void {
  c.raw_evas_object_smart_callback_del(obj, event, smartReader(func, event));
  const latest = [...entriesOf(obj)].findLast((entry) => entry.event === event && entry.func === func);
  if (latest) entriesOf(obj).delete(latest);
}

/** The same as `evas_object_smart_callback_del`, since there is no `data`. */
export function evas_object_smart_callback_del_full(obj: EvasObject, event: string, func: AnyCallback): void {
  evas_object_smart_callback_del(obj, event, func);
}

const keptNames = new Map<string, number>();

/** For a signal that a class declares. Its name crosses to the addon once, since a number is cheaper than a string. */
function sendDeclared(obj: EvasObject, event: string): void {
  let kept = keptNames.get(event);
  if (kept === undefined) keptNames.set(event, (kept = c.signal_name_keep(event)));
  c.signal_send(obj, kept);
}

/**
 * Sends a signal, with any value as its payload. EFL's own listeners would take a payload, or the lack of
 * one, for a pointer: they hear only a signal that the object's class sends with none, and that is given none.
 */
export function evas_object_smart_callback_call(
  obj: EvasObject,
  event: string,
  event_info: unknown = null,
): void {
  const site = 'evas_object_smart_callback_call';
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  const declared = smartSpec(obj, event);
  const spec = declared?.connect ? undefined : declared;
  if (spec && !spec.read && event_info === null) sendDeclared(obj, event);
  else callWithoutEfl(obj, check.string(event, site, 'event'), event_info, spec);
}

function callWithoutEfl(obj: EvasObject, event: string, event_info: unknown, spec?: SignalSpec): void {
  const entries = entriesOf(obj);
  // Among equals, Evas calls the newest first.
  const due = [...entries].filter((entry) => entry.event === event).reverse();
  for (const entry of due.sort((a, b) => a.priority - b.priority)) {
    if (entries.has(entry)) callListener(entry.func, obj as never, event_info as never);
  }
  if (!spec || !isLive(obj)) return;
  emitToListeners(obj, event, spec.view && event_info !== null ? spec.view(event_info as never) : event_info);
}
