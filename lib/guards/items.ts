import { EflError } from '../../binding/runtime/errors';
import { attached, type Handle, isA, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { GenlistItem, Menu, MenuItem, ToolbarItemState } from '../generated/classes';
import * as c from '../generated/functions';
import { activityOf, isMakingRow } from '../items/activity';
import { holdBusyContent, notPlacingRows } from './busy';
import type { Item } from '../widgets/item';
import { looseMember } from './canvas-containers';
import { notInside } from './tree';

/** EFL would link one widget's items into another's list. */
export function ownItem(site: string, widget: EvasObject, ...items: (Item | null)[]): void {
  if (items.some((item) => item && c.item_widget(item) !== widget))
    throw new RangeError(`${site}: the item belongs to another widget`);
}

/** An item cannot show its own widget, or anything that holds it. */
export function notAroundItem(site: string, item: Item, content: EvasObject | null): void {
  if (!content) return;
  notInside(site, c.elm_object_item_widget_get(item), content);
  // Its view may lie elsewhere: a menu's in a hover of the menu's parent, and a list's nowhere until it is laid out.
  const view = backendName() === 'native' && c.item_view(item);
  if (view) notInside(site, view, content);
  // An Evas container would still delete it, in the middle of the item's own clean-up.
  const holder = c.evas_object_smart_parent_get(content);
  if (holder && isMade(holder)) looseMember(site, content);
}

const MAX_DISK_LABEL_BYTES = 1000;

/** A diskselector copies a label into a buffer of 1,024 bytes, whatever its length. */
export function diskLabel(site: string, label: string): void {
  if (Buffer.byteLength(label) > MAX_DISK_LABEL_BYTES)
    throw new RangeError(
      `${site}: a diskselector's text, as markup, is at most ${MAX_DISK_LABEL_BYTES} bytes long`,
    );
}

const MAX_TITLE_BYTES = 1022;

/** A page joins its title and its subtitle in a buffer of 1,024 bytes, and counts wrongly once that is full. */
function pageText(site: string, page: Item, part: string | null, text: string): void {
  const isTitle = [null, 'default', 'elm.text.title'].includes(part);
  if (!isTitle && part !== 'subtitle' && part !== 'elm.text.subtitle') return;
  const title = isTitle ? text : c.elm_object_item_part_text_get(page, null);
  if (Buffer.byteLength(title ?? '') <= MAX_TITLE_BYTES) return;
  if (isTitle && !c.elm_object_item_part_text_get(page, 'subtitle')) return;
  throw new RangeError(
    `${site}: with a subtitle, a page's title, as markup, is at most ${MAX_TITLE_BYTES} bytes long`,
  );
}

export function fittingText(site: string, item: Item, part: string | null, text: string | null): void {
  if (text && isA(item, ClassId.DiskselectorItem)) diskLabel(site, text);
  if (text && isA(item, ClassId.NaviframeItem)) pageText(site, item, part ?? null, text);
}

export function menuParent(site: string, menu: Menu, parent: MenuItem | null): void {
  ownItem(site, menu, parent);
  if (parent && c.elm_menu_item_is_separator(parent))
    throw new RangeError(`${site}: a separator cannot have a submenu`);
}

export const addedStates = /* @__PURE__ */ attached(() => new WeakSet<ToolbarItemState>());

/** EFL frees whatever state it is given. */
export function ownState(site: string, item: Item, state: ToolbarItemState | null): void {
  if (state && !addedStates(item).has(state))
    throw new RangeError(`${site}: the state was not added to this item`);
}

/** For a change to rows. */
export function notDrawing(site: string, widget: Handle): void {
  if (activityOf(widget).drawing === 0 && !isMakingRow(widget as EvasObject)) return holdBusyContent(widget);
  throw new EflError(
    'ERR_EFL_INVALID_STATE',
    `${site}: the items cannot change while they are drawn, compared or deleted. Do it from queueMicrotask().`,
  );
}

export const itemNotDrawing = (site: string, item: Item): void =>
  notDrawing(site, c.elm_object_item_widget_get(item));

/** EFL moves one row, whatever it belongs to, and ties it to the group that it lands beside. */
export function movableRow(site: string, item: GenlistItem): void {
  const list = c.elm_object_item_widget_get(item);
  notDrawing(site, list);
  notPlacingRows(site, list);
  const last = c.elm_genlist_last_item_get(list as never);
  const isNested = (row: GenlistItem | null) =>
    row && (c.elm_genlist_item_parent_get(row) || c.elm_genlist_item_subitems_count(row) > 0);
  if (isNested(item) || isNested(last) || c.elm_genlist_item_type_get(item) === c.ELM_GENLIST_ITEM_GROUP)
    throw new RangeError(`${site}: a row cannot be moved into, out of or with a group or a tree`);
}

const rowContents = new WeakSet<EvasObject>();

/** Two places in a list would pull one object between them, and lay out for ever. */
export function inOneRow(site: string, list: EvasObject, ...given: (EvasObject | null)[]): void {
  const contents = given.filter((content) => content != null);
  const isShown = (content: EvasObject) =>
    rowContents.has(content) && c.elm_object_parent_widget_get(content) === list;
  if (new Set(contents).size < contents.length || contents.some(isShown))
    throw new RangeError(`${site}: one object cannot fill two places in a list`);
  for (const content of contents) rowContents.add(content);
}
