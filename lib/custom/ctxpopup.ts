import { attached, isEnding, onEnd } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Ctxpopup, CtxpopupItem } from '../generated/classes';
import * as c from '../generated/functions';
import { whileDrawing } from '../items/activity';

const listOf = /* @__PURE__ */ attached((): { list?: EvasObject } => ({}));

/** EFL deletes only the list that draws the items, and leaves them pointing into it. */
export function elm_ctxpopup_clear(obj: Ctxpopup): void {
  for (const item of c.elm_ctxpopup_items_get(obj)) item.delete();
  listOf(obj).list = undefined;
  if (!obj.deleted) whileDrawing(obj, () => c.raw_elm_ctxpopup_clear(obj));
}

/** EFL does not notice when the list goes, as it does for a new content, and crashes on the next item. */
function watchList(menu: Ctxpopup, item: CtxpopupItem): CtxpopupItem {
  const list = c.elm_object_part_content_get(menu, null);
  if (list && list !== listOf(menu).list) {
    listOf(menu).list = list;
    onEnd(list, () => isEnding(menu) || listOf(menu).list !== list || elm_ctxpopup_clear(menu));
  }
  return item;
}

export function elm_ctxpopup_item_append(
  obj: Ctxpopup,
  label: string | null,
  icon: EvasObject | null,
  func: c.Elm_Ctxpopup_Item_Cb | null,
): CtxpopupItem {
  return watchList(obj, c.raw_elm_ctxpopup_item_append(obj, label, icon, func));
}

export function elm_ctxpopup_item_prepend(
  obj: Ctxpopup,
  label: string | null,
  icon: EvasObject | null,
  func: c.Elm_Ctxpopup_Item_Cb | null,
): CtxpopupItem {
  return watchList(obj, c.raw_elm_ctxpopup_item_prepend(obj, label, icon, func));
}
