import * as check from '../../binding/runtime/checks';
import { isA, isLive } from '../../binding/runtime/handles';
import { assignProps } from '../core/construct';
import { ClassId } from '../generated/class-ids';
import type { GenlistItem } from '../generated/classes';
import * as c from '../generated/functions';
import { ownItem } from '../guards/items';
import { itemData, rowOf } from '../items/data';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';
import { checkIterable, enqueue, inSlices } from './fill';
import { insertRow, type NewRow } from './insert';
import { type ItemOrder, lookOf, MAIN_PART } from './look';
import { ask, newRow, Place, rowKinds, rowValues } from './store';

// What the Genlist and Gengrid classes do alike.

export interface RowOptions<Made> {
  disabled?: boolean;
  selected?: boolean;
  /** Called each time the item is selected. */
  onSelect?(this: void, item: Made): unknown;
}

export interface AppendAllOptions {
  /** Stops the call, and rejects it. The items added so far stay. */
  signal?: AbortSignal;
}

type Where = Pick<NewRow, 'place' | 'parent' | 'relative' | 'compare'>;

export const isTitle = (item: Item): boolean => rowKinds[rowOf(item)]?.isTitle === true;

const live = (site: string, widget: Widget): Widget => check.object(widget, ClassId.Widget, site, 'this');

export const typeOfRow = (widget: Widget, value: unknown): number =>
  lookOf(widget).expandable?.(value) ? c.ELM_GENLIST_ITEM_TREE : c.ELM_GENLIST_ITEM_NONE;

export function addRow<Made extends Item>(
  site: string,
  widget: Widget,
  value: unknown,
  options: RowOptions<Made>,
  where: Where,
): Made {
  check.record(options, site, 'options');
  const { onSelect: select, ...props } = options;
  const type = typeOfRow(widget, value);
  const look = lookOf(live(site, widget));
  const item = insertRow(site, {
    ...where,
    kind: look.row,
    value,
    style: look.styleFor(look.row),
    type,
    select,
  });
  try {
    assignProps(item, props);
  } catch (error) {
    item.delete();
    throw error;
  }
  return item as Made;
}

export function addTitle<Made extends Item>(site: string, widget: Widget, title: string): Made {
  const look = lookOf(live(site, widget));
  const item = insertRow(site, {
    kind: look.title,
    value: check.string(title, site, 'title'),
    style: look.styleFor(look.title),
    type: c.ELM_GENLIST_ITEM_GROUP,
    place: Place.last,
  });
  const setMode = isA(widget, ClassId.Genlist)
    ? c.elm_genlist_item_select_mode_set
    : c.elm_gengrid_item_select_mode_set;
  setMode(item as never, c.ELM_OBJECT_SELECT_MODE_NONE);
  return item as Made;
}

/** Compares items by their data. Titles come before every row. */
export function byData<T>(site: string, compare: ItemOrder<T>): (a: Item, b: Item) => number {
  check.callback(compare, site, 'compare');
  return (a, b) => (isTitle(a) ? -1 : isTitle(b) ? 1 : compare(itemData(a) as T, itemData(b) as T));
}

export async function fillRows(
  site: string,
  widget: Widget,
  values: Iterable<unknown>,
  options: AppendAllOptions & { parent?: GenlistItem | null },
  stillWanted = (): boolean => true,
): Promise<void> {
  check.record(options, site, 'options');
  const { parent = null, signal } = options;
  const look = lookOf(live(site, widget));
  checkIterable(site, values);
  check.optionalHandle(parent, ClassId.GenlistItem, site, 'parent');
  ownItem(site, widget, parent);
  check.optionalSignal(signal, site);
  const style = look.styleFor(look.row);
  await enqueue(widget, (notCleared) => {
    const wanted = () => notCleared() && (!parent || (isLive(parent) && stillWanted())) && !signal?.aborted;
    return inSlices(widget, values, wanted, (value) => {
      const type = look.expandable ? typeOfRow(widget, value) : 0;
      if (type === 0 || wanted()) c.row_append(widget, style, newRow(look.row, value), parent, type);
    });
  });
  signal?.throwIfAborted();
}

/** The data of the rows that are shown, in order. */
export function shownValues(widget: Widget): unknown[] {
  const rows = c.rows_list(widget).filter((row, at) => at % 3 === 0 && !rowKinds[row]?.isTitle);
  return rows.map((row) => rowValues[row]);
}

/** The item of `shownValues(widget).at(index)`. */
export function itemAt<Row extends Item>(site: string, widget: Widget, index: number): Row | null {
  check.int(index, -(2 ** 30), 2 ** 30, site, 'index');
  return c.row_at(widget, index, lookOf(widget).styleFor(lookOf(widget).title)) as Row | null;
}

/** The first of `item`, `step(item)`, `step(step(item))` and so on that is no title. */
export function skipTitles<Row extends Item>(
  item: Item | null,
  step: (item: never) => Item | null,
): Row | null {
  while (item && isTitle(item)) item = step(item as never);
  return item as Row | null;
}

/** What the row's callbacks give for a part, whether or not it is in view. */
export function rowMarkup(item: Item, part: string | null): string {
  check.object(item, ClassId.Item, 'text', 'this');
  const name = part === null ? MAIN_PART : check.string(part, 'text', 'part');
  if (rowOf(item) === 0) return c.elm_object_item_part_text_get(item, name) ?? '';
  return ask(rowOf(item), (kind, value) => kind.text?.(value, name)) ?? '';
}

export function refuseRowText(): never {
  throw new TypeError("This item's text comes from its widget's itemText. Set its data instead.");
}
