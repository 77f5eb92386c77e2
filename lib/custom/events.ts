import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { afterEnd, attached, onEnd } from '../../binding/runtime/handles';
import { payloadOf, signalsOf } from '../core/signal-table';
import type { EvasObject } from '../evas/evas-object';
import type * as C from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Canvas } from '../generated/classes';
import * as c from '../generated/functions';
import { adapterCache } from './adapters';

interface EventInfos {
  [c.EVAS_CALLBACK_MOUSE_IN]: C.Evas_Event_Mouse_In;
  [c.EVAS_CALLBACK_MOUSE_OUT]: C.Evas_Event_Mouse_Out;
  [c.EVAS_CALLBACK_MOUSE_DOWN]: C.Evas_Event_Mouse_Down;
  [c.EVAS_CALLBACK_MOUSE_UP]: C.Evas_Event_Mouse_Up;
  [c.EVAS_CALLBACK_MOUSE_MOVE]: C.Evas_Event_Mouse_Move;
  [c.EVAS_CALLBACK_MOUSE_WHEEL]: C.Evas_Event_Mouse_Wheel;
  [c.EVAS_CALLBACK_MULTI_DOWN]: C.Evas_Event_Multi_Down;
  [c.EVAS_CALLBACK_MULTI_UP]: C.Evas_Event_Multi_Up;
  [c.EVAS_CALLBACK_MULTI_MOVE]: C.Evas_Event_Multi_Move;
  [c.EVAS_CALLBACK_KEY_DOWN]: C.Evas_Event_Key_Down;
  [c.EVAS_CALLBACK_KEY_UP]: C.Evas_Event_Key_Up;
  [c.EVAS_CALLBACK_HOLD]: C.Evas_Event_Hold;
  [c.EVAS_CALLBACK_AXIS_UPDATE]: C.Evas_Event_Axis_Update;
}

type EventInfo<Type> = Type extends keyof EventInfos ? EventInfos[Type] : null;
type EventCallback<Source, Type> = (e: Canvas | null, obj: Source, event_info: EventInfo<Type>) => void;
type AnyCallback = (e: never, obj: never, event_info: never) => void;

/** `event_info`, read as the event's type says. */
export function eventInfo(obj: EvasObject, type: number, given: unknown): unknown {
  const spec = [...signalsOf(obj).values()].find(({ event }) => event === type);
  return payloadOf(spec, given);
}

/** Reads `event_info`, and gives Evas back the flags that the callback set. */
const eventReader = /* @__PURE__ */ adapterCache<number, AnyCallback, C.Evas_Object_Event_Cb>(
  (callback, type) => {
    return (e, obj, given) => {
      const info = eventInfo(obj, type, given) as { event_flags?: number } | null;
      const flags = info?.event_flags;
      callback(e as never, obj as never, info as never);
      if (info?.event_flags !== flags)
        c.input_event_flags_set(c.input_event_serial(), info?.event_flags ?? 0);
    };
  },
);

interface EndCallback {
  type: number;
  priority: number;
  func: AnyCallback;
}

const isEnd = (type: number): boolean => type === c.EVAS_CALLBACK_DEL || type === c.EVAS_CALLBACK_FREE;

/** These follow the wrapper's end: Evas frees an object later, and holds back DEL while its window closes. */
const endCallbacks = /* @__PURE__ */ attached((obj: EvasObject) => {
  const canvas = c.evas_object_evas_get(obj);
  const callbacks = new Set<EndCallback>();
  const run = (type: number): void => {
    const due = [...callbacks].filter((entry) => entry.type === type).reverse();
    for (const entry of due.sort((a, b) => a.priority - b.priority)) {
      if (callbacks.delete(entry)) callListener(entry.func, canvas as never, obj as never, null as never);
    }
  };
  onEnd(obj, () => run(c.EVAS_CALLBACK_DEL));
  afterEnd(obj, () => run(c.EVAS_CALLBACK_FREE));
  return callbacks;
});

function addEndCallback(obj: EvasObject, entry: EndCallback, site: string): void {
  check.object(obj, ClassId.EvasObject, site, 'obj');
  check.int(entry.priority, -32768, 32767, site, 'priority');
  check.callback(entry.func, site, 'func');
  endCallbacks(obj).add(entry);
}

/** A callback may change `event_info.event_flags`, as in C. For `EVAS_CALLBACK_FREE`, `obj` is deleted already. */
export function evas_object_event_callback_add<Source extends EvasObject, Type extends C.Evas_Callback_Type>(
  obj: Source,
  type: Type,
  func: EventCallback<Source, Type>,
): void {
  if (isEnd(type)) addEndCallback(obj, { type, priority: 0, func }, 'evas_object_event_callback_add');
  else c.raw_evas_object_event_callback_add(obj, type, eventReader(func, type));
}

export function evas_object_event_callback_priority_add<
  Source extends EvasObject,
  Type extends C.Evas_Callback_Type,
>(obj: Source, type: Type, priority: number, func: EventCallback<Source, Type>): void {
  if (isEnd(type)) addEndCallback(obj, { type, priority, func }, 'evas_object_event_callback_priority_add');
  else c.raw_evas_object_event_callback_priority_add(obj, type, priority, eventReader(func, type));
}

export function evas_object_event_callback_del(
  obj: EvasObject,
  type: C.Evas_Callback_Type,
  func: AnyCallback,
): void {
  c.raw_evas_object_event_callback_del(obj, type, eventReader(func, type));
  if (!isEnd(type)) return;
  const latest = [...endCallbacks(obj)].findLast((entry) => entry.type === type && entry.func === func);
  if (latest) endCallbacks(obj).delete(latest);
}

/** The same as `evas_object_event_callback_del`, since there is no `data`. */
export function evas_object_event_callback_del_full(
  obj: EvasObject,
  type: C.Evas_Callback_Type,
  func: AnyCallback,
): void {
  evas_object_event_callback_del(obj, type, func);
}
