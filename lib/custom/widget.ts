import type { Elm_Event_Cb } from '../generated/c-types';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import { adapterCache } from './adapters';
import { eventInfo } from './events';

const eventReader = /* @__PURE__ */ adapterCache<null, Elm_Event_Cb, Elm_Event_Cb>(
  (func) => (obj, src, type, given) => func(obj, src, type, eventInfo(obj, type, given)),
);

/** `func` gets the key and wheel events that no widget within `obj` took. Returning true takes one. */
export function elm_object_event_callback_add(obj: Widget, func: Elm_Event_Cb): void {
  c.raw_elm_object_event_callback_add(obj, eventReader(func, null));
}

export function elm_object_event_callback_del(obj: Widget, func: Elm_Event_Cb): void {
  c.raw_elm_object_event_callback_del(obj, eventReader(func, null));
}
