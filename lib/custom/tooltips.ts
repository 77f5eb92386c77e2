// EFL swallows the content that a tooltip's function returns, and deletes it when the tooltip closes.
import * as check from '../../binding/runtime/checks';
import { afterEnd, isA } from '../../binding/runtime/handles';
import { takeResult } from '../core/handover';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Tooltip_Content_Cb, Elm_Tooltip_Item_Content_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { GengridItem, GenlistItem, SlideshowItem } from '../generated/classes';
import * as c from '../generated/functions';
import { notAroundTarget, tooltipTargets } from '../guards/tree';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';

function fitted(site: string, content: EvasObject | null, tooltip: EvasObject, ...targets: EvasObject[]) {
  if (!content || !isA(content, ClassId.EvasObject)) return content;
  for (const target of targets) notAroundTarget(site, content, target);
  takeResult(site, tooltip, content);
  tooltipTargets.set(content, targets);
  afterEnd(content, () => tooltipTargets.delete(content));
  return content;
}

/** The tooltip deletes what `func` returns when it closes. */
export function elm_object_tooltip_content_cb_set(obj: Widget, func: Elm_Tooltip_Content_Cb | null): void {
  const site = 'elm_object_tooltip_content_cb_set';
  if (func == null) return c.elm_object_tooltip_text_set(obj, null);
  check.callback(func, site, 'func');
  c.raw_elm_object_tooltip_content_cb_set(obj, (owner, tooltip) =>
    fitted(site, func(owner, tooltip) ?? null, tooltip, owner),
  );
}

/** Only a slideshow's item is drawn by an object of the program's. */
const targetOf = (owner: Widget, item: Item): EvasObject =>
  (isA(item, ClassId.SlideshowItem) && c.elm_slideshow_item_object_get(item as SlideshowItem)) || owner;

function forItem(site: string, func: Elm_Tooltip_Item_Content_Cb | null): Elm_Tooltip_Item_Content_Cb | null {
  if (func == null) return null;
  check.callback(func, site, 'func');
  return (owner, tooltip, item) =>
    fitted(site, func(owner, tooltip, item) ?? null, tooltip, owner, targetOf(owner, item));
}

export function elm_object_item_tooltip_content_cb_set(
  it: Item,
  func: Elm_Tooltip_Item_Content_Cb | null,
): void {
  c.raw_elm_object_item_tooltip_content_cb_set(it, forItem('elm_object_item_tooltip_content_cb_set', func));
}

export function elm_genlist_item_tooltip_content_cb_set(
  it: GenlistItem,
  func: Elm_Tooltip_Item_Content_Cb | null,
): void {
  c.raw_elm_genlist_item_tooltip_content_cb_set(it, forItem('elm_genlist_item_tooltip_content_cb_set', func));
}

export function elm_gengrid_item_tooltip_content_cb_set(
  it: GengridItem,
  func: Elm_Tooltip_Item_Content_Cb | null,
): void {
  c.raw_elm_gengrid_item_tooltip_content_cb_set(it, forItem('elm_gengrid_item_tooltip_content_cb_set', func));
}
