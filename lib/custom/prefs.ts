import * as check from '../../binding/runtime/checks';
import { attached, isLive } from '../../binding/runtime/handles';
import type { SignalSource } from '../core/hooks';
import type { Elm_Prefs_Data_Event_Type, Elm_Prefs_Item_Type } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import { Elm_Prefs_Data_Event_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import { prefsItem, prefsPath } from '../guards/prefs';
import { packValue, type PrefsValue, unpackValue } from '../system/prefs-values';
import { type Relayed, relayed, removeLast } from '../system/relay';
import type { Prefs } from '../widgets/prefs';
import type { PrefsData } from '../widgets/prefs-data';

type DataCallback = (type: Elm_Prefs_Data_Event_Type, prefs_data: PrefsData, key: string) => void;

const shown = /* @__PURE__ */ attached((): { data: PrefsData | null } => ({ data: null }));
// A wrapper holds one native reference, however many the program takes, so none can be dropped twice.
const references = /* @__PURE__ */ attached(() => ({ extra: 0 }));
const callbackOf = new WeakMap<Relayed, DataCallback>();

function readItem(site: string, obj: Prefs, name: string) {
  check.handle(obj, ClassId.Prefs, site, 'obj');
  prefsItem(site, obj, check.string(name, site, 'name'));
  return c.prefs_item_read(obj, name);
}

function readData(site: string, data: PrefsData, path: string) {
  check.handle(data, ClassId.PrefsData, site, 'prefs_data');
  prefsPath(site, check.string(path, site, 'path'));
  return c.prefs_data_read(data, path);
}

/** Null for an item that holds no value. */
export function elm_prefs_item_value_get(obj: Prefs, name: string): PrefsValue | null {
  return unpackValue(readItem('elm_prefs_item_value_get', obj, name));
}

export function elm_prefs_item_value_set(obj: Prefs, name: string, value: PrefsValue): boolean {
  const site = 'elm_prefs_item_value_set';
  const [type] = readItem(site, obj, name);
  return c.prefs_item_write(obj, name, type, ...packValue(type, value, site));
}

/** Null if there is no such value. */
export function elm_prefs_data_value_get(
  prefs_data: PrefsData,
  path: string,
): [type: Elm_Prefs_Item_Type, value: PrefsValue] | null {
  const stored = readData('elm_prefs_data_value_get', prefs_data, path);
  const value = unpackValue(stored);
  return value === null ? null : [stored[0], value];
}

/** A value keeps its first type, and cannot be removed: EFL would free it twice. */
export function elm_prefs_data_value_set(
  prefs_data: PrefsData,
  path: string,
  type: Elm_Prefs_Item_Type,
  value: PrefsValue,
): boolean {
  const site = 'elm_prefs_data_value_set';
  const [present] = readData(site, prefs_data, path);
  if (present !== c.ELM_PREFS_TYPE_UNKNOWN && present !== type)
    check.outOfRange(type, `${present}, the type that ${path} has`, site, 'type');
  return c.prefs_data_write(prefs_data, path, type, ...packValue(type, value, site));
}

export function elm_prefs_data_set(obj: Prefs, prefs_data: PrefsData | null): boolean {
  const taken = c.raw_elm_prefs_data_set(obj, prefs_data);
  if (taken) shown(obj).data = prefs_data ?? null;
  return taken;
}

/** Null, too, once the program has dropped its last reference to the data. */
export function elm_prefs_data_get(obj: Prefs): PrefsData | null {
  check.handle(obj, ClassId.Prefs, 'elm_prefs_data_get', 'obj');
  const { data } = shown(obj);
  return data && isLive(data) ? data : null;
}

export function elm_prefs_data_ref(prefs_data: PrefsData): PrefsData {
  references(check.object(prefs_data, ClassId.PrefsData, 'elm_prefs_data_ref', 'prefs_data')).extra++;
  return prefs_data;
}

export function elm_prefs_data_unref(prefs_data: PrefsData): void {
  const held = references(check.object(prefs_data, ClassId.PrefsData, 'elm_prefs_data_unref', 'prefs_data'));
  if (held.extra > 0) held.extra--;
  else c.raw_elm_prefs_data_unref(prefs_data);
}

function listenersOf(site: string, data: PrefsData, type: Elm_Prefs_Data_Event_Type): Relayed[] {
  check.handle(data, ClassId.PrefsData, site, 'prefs_data');
  return relayed(data, String(Elm_Prefs_Data_Event_Type_values.check(type, site, 'type')), (send) => {
    if (type === c.ELM_PREFS_DATA_EVENT_ITEM_CHANGED) c.prefs_changed_cb_add(data, (_, { key }) => send(key));
    else c.prefs_saved_cb_add(data, (_, key) => send(key));
  });
}

/** `cb` is called just after the event, with the name of the value or page. */
export function elm_prefs_data_event_callback_add(
  prefs_data: PrefsData,
  type: Elm_Prefs_Data_Event_Type,
  cb: DataCallback,
): boolean {
  const site = 'elm_prefs_data_event_callback_add';
  const listener = (key: string) => cb(type, prefs_data, key);
  callbackOf.set(listener, check.callback(cb, site, 'cb'));
  listenersOf(site, prefs_data, type).push(listener);
  return true;
}

export function elm_prefs_data_event_callback_del(
  prefs_data: PrefsData,
  type: Elm_Prefs_Data_Event_Type,
  cb: DataCallback,
): boolean {
  const site = 'elm_prefs_data_event_callback_del';
  check.callback(cb, site, 'cb');
  return removeLast(listenersOf(site, prefs_data, type), (listener) => callbackOf.get(listener) === cb);
}

export const prefsDataSignal: SignalSource<PrefsData> = (data, emit, name) => {
  const type =
    name === 'changed' ? c.ELM_PREFS_DATA_EVENT_ITEM_CHANGED : c.ELM_PREFS_DATA_EVENT_GROUP_AUTOSAVED;
  const listeners = listenersOf('PrefsData.on', data, type);
  listeners.push(emit);
  return () => void removeLast(listeners, (listener) => listener === emit);
};
