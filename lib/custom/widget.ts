import * as check from '../../binding/runtime/checks';
import { isA } from '../../binding/runtime/handles';
import type { Elm_Event_Cb, Elm_Tooltip_Content_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { holds, notInside } from '../guards/tree';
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

/** EFL swallows what `func` returns, and deletes it when the tooltip closes. */
export function elm_object_tooltip_content_cb_set(obj: Widget, func: Elm_Tooltip_Content_Cb | null): void {
  const site = 'elm_object_tooltip_content_cb_set';
  if (func == null) return c.elm_object_tooltip_text_set(obj, null);
  check.callback(func, site, 'func');
  c.raw_elm_object_tooltip_content_cb_set(obj, (owner, tooltip) => {
    const content = func(owner, tooltip);
    if (!content || !isA(content, ClassId.EvasObject)) return content;
    if (holds(content, owner)) throw new RangeError(`${site}: a widget cannot be inside its own tooltip`);
    notInside(site, tooltip, content);
    return content;
  });
}
