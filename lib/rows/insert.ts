import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { afterEnd, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Genlist, GenlistItem } from '../generated/classes';
import * as c from '../generated/functions';
import { isRealizing, notDroppingRow } from '../guards/busy';
import { notDrawing, ownItem } from '../guards/items';
import { shallowItem } from '../guards/nesting';
import { notFileList } from '../guards/working-parts';
import { whileDrawing } from '../items/activity';
import { rowOf } from '../items/data';
import type { Item } from '../widgets/item';
import { keepLaterRows } from './clear';
import { freeRow, newRow, Place, rowCallbacks, type RowKind } from './store';

export interface NewRow {
  kind: RowKind;
  value: unknown;
  style: number;
  place: Place;
  /** An `Elm_Genlist_Item_Type`. */
  type?: number;
  parent?: GenlistItem | null;
  /** For `Place.before` and `Place.after`. */
  relative?: Item;
  /** For `Place.sorted`. */
  compare?: (a: never, b: never) => number;
  select?: ((item: never) => unknown) | null;
}

const isGroup = (item: Item): boolean =>
  c.elm_genlist_item_type_get(item as GenlistItem) === c.ELM_GENLIST_ITEM_GROUP;

/** EFL takes a row's parent and its neighbour on trust, and its lists break if they disagree. */
function checkPlace(site: string, { kind: { widget }, place, type, parent = null, relative }: NewRow): void {
  const inList = isA(widget, ClassId.Genlist);
  check.optionalHandle(parent, ClassId.GenlistItem, site, 'parent');
  ownItem(site, widget, parent);
  if (parent) shallowItem(site, c.elm_genlist_item_expanded_depth_get(parent) + 1);
  if (parent && type === c.ELM_GENLIST_ITEM_GROUP)
    throw new RangeError(`${site}: a group cannot have a parent`);
  if (place !== Place.before && place !== Place.after) return;
  const name = place === Place.before ? 'before' : 'after';
  const neighbour = check.object(
    relative as Item,
    inList ? ClassId.GenlistItem : ClassId.GengridItem,
    site,
    name,
  );
  ownItem(site, widget, neighbour);
  if (!inList) return;
  if (c.elm_genlist_item_parent_get(neighbour as GenlistItem) !== parent)
    throw new RangeError(`${site}: ${name} must have the same parent as the new item`);
  if (type === c.ELM_GENLIST_ITEM_GROUP && !isGroup(neighbour))
    throw new RangeError(`${site}: a group can only be put beside another group`);
}

const LARGEST_BLOCK = 100_000;

/** A row that goes between others may split their block, which a genlist is walking as it sends `realized`. */
function withoutSplitting(list: Genlist, insert: () => Item | null): Item | null {
  const usual = c.elm_genlist_block_count_get(list);
  c.elm_genlist_block_count_set(list, LARGEST_BLOCK);
  try {
    return insert();
  } finally {
    if (!list.deleted) c.elm_genlist_block_count_set(list, usual);
  }
}

/** Adds a row to a genlist, a gengrid or a slideshow. */
export function insertRow(site: string, wanted: NewRow): Item {
  const { kind, value, style, place, type = 0, parent = null, relative = null, compare, select } = wanted;
  const { widget } = kind;
  notFileList(site, widget);
  notDrawing(site, widget);
  notDroppingRow(site, widget);
  checkPlace(site, wanted);
  if (select != null) check.callback(select, site, 'the select callback');
  if (place === Place.sorted) check.callback(compare, site, 'compare');
  keepLaterRows(widget);

  const row = newRow(kind, value);
  if (select) rowCallbacks.set(row, select as (item: Item) => unknown);
  const order =
    compare && ((a: Item, b: Item) => whileDrawing(widget, () => compare(a as never, b as never)));
  const insert = () =>
    c.row_insert(widget, style, row, parent, type, place, relative, Boolean(select), order ?? null);
  const isAtEnd = !parent && (place === Place.first || place === Place.last);
  const item =
    !isAtEnd && isA(widget, ClassId.Genlist) && isRealizing(widget)
      ? withoutSplitting(widget as Genlist, insert)
      : insert();
  if (!item) {
    freeRow(row);
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: the list, or the row's parent or neighbour, is being deleted`,
    );
  }
  // Lets the item remember its data beyond its deletion.
  rowOf(item);
  // A slideshow reports the end of a view, not of an item.
  if (isA(item, ClassId.SlideshowItem)) afterEnd(item, () => freeRow(row));
  return item;
}
