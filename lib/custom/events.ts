import * as check from '../../binding/runtime/checks';
import { afterEnd, attached } from '../../binding/runtime/handles';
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

/** Reads `event_info` as the event's type says, and gives Evas back the flags that the callback set. */
const eventReader = /* @__PURE__ */ adapterCache<number, AnyCallback, C.Evas_Object_Event_Cb>(
  (callback, type) => {
    return (e, obj, given) => {
      const spec = [...signalsOf(obj).values()].find(({ event }) => event === type);
      const info = payloadOf(spec, given) as { event_flags?: number } | null;
      const flags = info?.event_flags;
      callback(e as never, obj as never, info as never);
      if (info?.event_flags !== flags)
        c.input_event_flags_set(c.input_event_serial(), info?.event_flags ?? 0);
    };
  },
);

const freeCallbacks = /* @__PURE__ */ attached((): { func: AnyCallback; cancel(): void }[] => []);

/** Evas frees an object after its wrapper has ended, so the wrapper's end stands in for that. */
function addFreeCallback(obj: EvasObject, func: AnyCallback, site: string): void {
  const canvas = c.evas_object_evas_get(check.object(obj, ClassId.EvasObject, site, 'obj'));
  check.callback(func, site, 'func');
  const cancel = afterEnd(obj, () => func(canvas as never, obj as never, null as never));
  freeCallbacks(obj).push({ func, cancel });
}

/** A callback may change `event_info.event_flags`, as in C. For `EVAS_CALLBACK_FREE`, `obj` is deleted already. */
export function evas_object_event_callback_add<Source extends EvasObject, Type extends C.Evas_Callback_Type>(
  obj: Source,
  type: Type,
  func: EventCallback<Source, Type>,
): void {
  if (type === c.EVAS_CALLBACK_FREE) addFreeCallback(obj, func, 'evas_object_event_callback_add');
  else c.raw_evas_object_event_callback_add(obj, type, eventReader(func, type));
}

export function evas_object_event_callback_priority_add<
  Source extends EvasObject,
  Type extends C.Evas_Callback_Type,
>(obj: Source, type: Type, priority: number, func: EventCallback<Source, Type>): void {
  if (type === c.EVAS_CALLBACK_FREE) addFreeCallback(obj, func, 'evas_object_event_callback_priority_add');
  else c.raw_evas_object_event_callback_priority_add(obj, type, priority, eventReader(func, type));
}

export function evas_object_event_callback_del(
  obj: EvasObject,
  type: C.Evas_Callback_Type,
  func: AnyCallback,
): void {
  c.raw_evas_object_event_callback_del(obj, type, eventReader(func, type));
  if (type !== c.EVAS_CALLBACK_FREE) return;
  const index = freeCallbacks(obj).findLastIndex((entry) => entry.func === func);
  if (index >= 0) freeCallbacks(obj).splice(index, 1)[0]?.cancel();
}

/** The same as `evas_object_event_callback_del`, since there is no `data`. */
export function evas_object_event_callback_del_full(
  obj: EvasObject,
  type: C.Evas_Callback_Type,
  func: AnyCallback,
): void {
  evas_object_event_callback_del(obj, type, func);
}
