import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { keygrabFeature } from '../extension/features';
import { addKeyCallback, removeKeyCallback } from '../extension/keys';
import type { Eext_Callback_Type } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Ctxpopup, Entry, Naviframe, Window } from '../generated/classes';
import { Eext_Callback_Type_values } from '../generated/enums';
import * as c from '../generated/functions';

type KeyCallback = (obj: EvasObject) => unknown;

function checkKeyArguments(
  site: string,
  obj: EvasObject,
  type: Eext_Callback_Type,
  func: unknown,
): KeyCallback {
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  Eext_Callback_Type_values.check(type, site, 'type');
  return check.callback(func as KeyCallback, site, 'func');
}

/** Calls `func` when that key is released while `obj` is the topmost visible object with any key callback. */
export function eext_object_event_callback_add<Source extends EvasObject>(
  obj: Source,
  type: Eext_Callback_Type,
  func: (obj: Source) => unknown,
): void {
  addKeyCallback(obj, type, checkKeyArguments('eext_object_event_callback_add', obj, type, func));
}

/** Removes the latest registration of `func`. */
export function eext_object_event_callback_del(
  obj: EvasObject,
  type: Eext_Callback_Type,
  func: (obj: never) => unknown,
): void {
  removeKeyCallback(obj, type, checkKeyArguments('eext_object_event_callback_del', obj, type, func));
}

function keygrabSource(site: string, obj: Window, key: string): string {
  check.handle(obj, ClassId.Window, site, 'obj');
  check.string(key, site, 'key');
  return keygrabFeature();
}

/** Asks the window system for a key, such as `XF86AudioRaiseVolume`, while this window is on top. */
export function eext_win_keygrab_set(obj: Window, key: string): boolean {
  const system = keygrabSource('eext_win_keygrab_set', obj, key) === 'system';
  return system
    ? c.system_keygrab_set(obj, key)
    : c.elm_win_keygrab_set(obj, key, 0, 0, 0, c.ELM_WIN_KEYGRAB_TOPMOST);
}

export function eext_win_keygrab_unset(obj: Window, key: string): boolean {
  const system = keygrabSource('eext_win_keygrab_unset', obj, key) === 'system';
  return system ? c.system_keygrab_unset(obj, key) : c.elm_win_keygrab_unset(obj, key, 0, 0);
}

/** A Back callback that deletes the popup. */
export function eext_popup_back_cb(obj: EvasObject): void {
  c.evas_object_del(check.object(obj, ClassId.EvasObject, 'eext_popup_back_cb', 'obj'));
}

/** A Back callback that dismisses the ctxpopup. */
export function eext_ctxpopup_back_cb(obj: Ctxpopup): void {
  c.elm_ctxpopup_dismiss(check.object(obj, ClassId.Ctxpopup, 'eext_ctxpopup_back_cb', 'obj'));
}

/** A Back callback that pops the top page. */
export function eext_naviframe_back_cb(obj: Naviframe): void {
  c.elm_naviframe_item_pop(check.object(obj, ClassId.Naviframe, 'eext_naviframe_back_cb', 'obj'));
}

/** A More callback that clicks the top page's `toolbar_more_btn`, if it has one. */
export function eext_naviframe_more_cb(obj: Naviframe): void {
  const top = c.elm_naviframe_top_item_get(
    check.object(obj, ClassId.Naviframe, 'eext_naviframe_more_cb', 'obj'),
  );
  const button = top && c.elm_object_item_part_content_get(top, 'toolbar_more_btn');
  if (button) c.evas_object_smart_callback_call(button, 'clicked');
}

const selectionOf = /* @__PURE__ */ attached(() => ({ takesBack: false }));

function takeBack(site: string, obj: Entry, take: boolean): void {
  const selection = selectionOf(check.object(obj, ClassId.Entry, site, 'obj'));
  if (take && selection.takesBack) return;
  selection.takesBack = take;
  (take ? addKeyCallback : removeKeyCallback)(obj, c.EEXT_CALLBACK_BACK, eext_entry_back_cb as KeyCallback);
}

/** A Back callback that clears the entry's selection, and then leaves Back to others. */
export function eext_entry_back_cb(obj: Entry): void {
  takeBack('eext_entry_back_cb', obj, false);
  if (c.elm_entry_selection_get(obj) !== null) c.elm_entry_select_none(obj);
}

/** A `selection,start` callback that gives Back to the entry. */
export function eext_entry_selection_start_cb(obj: Entry): void {
  takeBack('eext_entry_selection_start_cb', obj, true);
}

/** A `selection,cleared` callback that leaves Back to others. */
export function eext_entry_selection_cleared_cb(obj: Entry): void {
  takeBack('eext_entry_selection_cleared_cb', obj, false);
}

/** Sets whether Back clears the entry's selection while it has one. */
export function eext_entry_selection_back_event_allow_set(obj: Entry, allow: boolean): void {
  const site = 'eext_entry_selection_back_event_allow_set';
  check.handle(obj, ClassId.Entry, site, 'obj');
  check.bool(allow, site, 'allow');
  for (const [signal, callback] of [
    ['selection,start', eext_entry_selection_start_cb],
    ['selection,cleared', eext_entry_selection_cleared_cb],
  ] as const) {
    c.evas_object_smart_callback_del(obj, signal, callback);
    if (allow) c.evas_object_smart_callback_add(obj, signal, callback);
  }
  if (!allow) takeBack(site, obj, false);
}
