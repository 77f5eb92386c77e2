import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { attached, isA, onEnd } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';
import { itemData, setItemData } from '../items/data';
import { deleteItem } from '../items/deletion';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';

const live = (it: Item, site: string): Item => check.object(it, ClassId.Item, site, 'it');

export function elm_object_item_del(it: Item): void {
  deleteItem(live(it, 'elm_object_item_del'), () => c.raw_elm_object_item_del(it));
}

export function elm_object_item_style_set(it: Item, style: string | null): void {
  // A page's stack has to hear of it: a new style stops the page's slide.
  if (isA(live(it, 'elm_object_item_style_set'), ClassId.NaviframeItem))
    c.elm_naviframe_item_style_set(it as NaviframeItem, style);
  else c.raw_elm_object_item_style_set(it, style);
}

export function elm_object_item_data_set(it: Item, value: unknown): void {
  setItemData(live(it, 'elm_object_item_data_set'), value);
}

export function elm_object_item_data_get(it: Item): unknown {
  return itemData(live(it, 'elm_object_item_data_get'));
}

const deleteCallback = /* @__PURE__ */ attached(() => ({ cancel: () => {} }));

export function elm_object_item_del_cb_set(it: Item, func: ((obj: Widget, it: Item) => void) | null): void {
  const site = 'elm_object_item_del_cb_set';
  const slot = deleteCallback(live(it, site));
  if (func != null) check.callback(func, site, 'func');
  const widget = c.elm_object_item_widget_get(it);
  slot.cancel();
  if (func) slot.cancel = onEnd(it, () => func(widget, it));
}

// EFL cannot tell apart two callbacks for one signal, so it is given one that calls them all.
const signalCallbacks = /* @__PURE__ */ attached(() => new Map<string, c.Elm_Object_Item_Signal_Cb[]>());

function signalKey(site: string, it: Item, emission: string, source: string, func: unknown): string {
  live(it, site);
  check.callback(func, site, 'func');
  return `${check.string(emission, site, 'emission')}\0${check.string(source, site, 'source')}`;
}

export function elm_object_item_signal_callback_add(
  it: Item,
  emission: string,
  source: string,
  func: c.Elm_Object_Item_Signal_Cb,
): void {
  const key = signalKey('elm_object_item_signal_callback_add', it, emission, source, func);
  const known = signalCallbacks(it).get(key);
  if (known) return void known.push(func);
  const callbacks = [func];
  signalCallbacks(it).set(key, callbacks);
  c.raw_elm_object_item_signal_callback_add(it, emission, source, (...args) =>
    [...callbacks].forEach((callback) => callListener(callback, ...args)),
  );
}

export function elm_object_item_signal_callback_del(
  it: Item,
  emission: string,
  source: string,
  func: c.Elm_Object_Item_Signal_Cb,
): void {
  const key = signalKey('elm_object_item_signal_callback_del', it, emission, source, func);
  const callbacks = signalCallbacks(it).get(key) ?? [];
  if (callbacks.includes(func)) callbacks.splice(callbacks.lastIndexOf(func), 1);
}
