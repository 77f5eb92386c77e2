import { afterEnd, attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Popup, PopupItem } from '../generated/classes';
import * as c from '../generated/functions';

/** EFL keeps the list to itself. */
export const popupItemsOf = /* @__PURE__ */ attached(() => new Set<PopupItem>());

export function elm_popup_item_append(
  obj: Popup,
  label: string | null,
  icon: EvasObject | null,
  func: c.Elm_Popup_Item_Cb | null,
): PopupItem {
  const item = c.raw_elm_popup_item_append(obj, label, icon, func);
  popupItemsOf(obj).add(item);
  afterEnd(item, () => popupItemsOf(obj).delete(item));
  return item;
}
