import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Access_Activate_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';

const standsFor = /* @__PURE__ */ attached((): { part: EvasObject | null } => ({ part: null }));

export function elm_access_object_register(obj: EvasObject, parent: Widget): Widget {
  check.handle(obj, ClassId.EvasObject, 'elm_access_object_register', 'obj');
  check.handle(parent, ClassId.Widget, 'elm_access_object_register', 'parent');
  // Ahead of EFL's own callback, which lets the access object outlive `obj` and then use it.
  let reader: Widget | null = null;
  c.evas_object_event_callback_add(obj, c.EVAS_CALLBACK_DEL, () => reader?.delete());
  reader = c.raw_elm_access_object_register(obj, parent);
  standsFor(reader).part = obj;
  return reader;
}

/** `func` gets the object that `elm_access_object_register` was given, and no item. */
export function elm_access_activate_cb_set(obj: EvasObject, func: Elm_Access_Activate_Cb | null): void {
  const site = 'elm_access_activate_cb_set';
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  const activate = func == null ? null : check.callback(func, site, 'func');
  // EFL's own callback crashes for anything but an item. The action is the same event.
  c.elm_access_action_cb_set(
    obj,
    c.ELM_ACCESS_ACTION_ACTIVATE,
    activate && (() => (activate(standsFor(obj).part), true)),
  );
}
