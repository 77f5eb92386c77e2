import * as check from '../../binding/runtime/checks';
import type { Props } from '../core/construct';
import { ownSignals, setUp, type SignalTable, signalTypes } from '../core/hooks';
import { GenlistBase, type GenlistSignals } from '../generated/classes/genlist';
import * as c from '../generated/functions';
import {
  type ItemContent,
  type ItemOrder,
  type ItemState,
  type ItemText,
  type ItemChildren,
  type ItemTest,
  lookOf,
  optionalCallback,
} from '../rows/look';
import {
  addRow,
  addTitle,
  byData,
  type AppendAllOptions,
  fillRows,
  isTitle,
  itemAt,
  type RowOptions,
  shownValues,
  skipTitles,
} from '../rows/rows';
import { type RowSignals, withoutTitles } from '../rows/signals';
import { sortRows } from '../rows/sort';
import { Place } from '../rows/store';
import type { GenlistItem } from './genlist-item';
import type { Widget } from './widget';
import { ClassId } from '../generated/class-ids';
import { refilter } from '../rows/filter';
import { growTree } from '../rows/tree';

export interface GenlistItemOptions<T> extends RowOptions<GenlistItem<T>> {
  /** A group, or a row that this one is a child of. */
  parent?: GenlistItem | null;
}

const parentOf = (site: string, item: GenlistItem): GenlistItem | null =>
  c.elm_genlist_item_parent_get(check.object(item, ClassId.GenlistItem, site, 'the neighbour'));

/**
 * A list of any length, flat, grouped or a tree. It holds your data and draws only the rows in view.
 *
 * @example
 * const list = new Genlist<{ name: string }>(parent, { itemText: (user) => user.name });
 * list.on('selected', (item) => console.log(item.data.name));
 * await list.appendAll([{ name: 'Ada' }, { name: 'Grace' }]);
 */
export class Genlist<T = unknown> extends GenlistBase {
  declare readonly [signalTypes]: RowSignals<GenlistSignals, GenlistItem<T>>;

  constructor(parent: Widget, props?: Props<Genlist<T>>) {
    super(parent, props as never);
  }

  /** @internal */
  static override [ownSignals](): SignalTable {
    return withoutTitles(super[ownSignals]());
  }

  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // Only in this mode does EFL place a row without measuring it.
    this.homogeneous = true;
    this.mode = 'compress';
  }

  /** Gives an item's plain text. With null, an item shows `String(data)`. */
  get itemText(): ItemText<T> | null {
    return lookOf(this).text;
  }

  set itemText(callback: ItemText<T> | null) {
    lookOf(this).text = optionalCallback(callback, 'Genlist.itemText');
    this.update();
  }

  /** Gives markup. A part that it gives nothing for is left to `itemText`. */
  get itemMarkup(): ItemText<T> | null {
    return lookOf(this).markup;
  }

  set itemMarkup(callback: ItemText<T> | null) {
    lookOf(this).markup = optionalCallback(callback, 'Genlist.itemMarkup');
    this.update();
  }

  /** Makes an item's icons and other objects, each time the item comes into view. */
  get itemContent(): ItemContent<T> | null {
    return lookOf(this).content;
  }

  set itemContent(callback: ItemContent<T> | null) {
    lookOf(this).content = optionalCallback(callback, 'Genlist.itemContent');
    this.update();
  }

  /** Gives the states that the item's style names. */
  get itemState(): ItemState<T> | null {
    return lookOf(this).state;
  }

  set itemState(callback: ItemState<T> | null) {
    lookOf(this).state = optionalCallback(callback, 'Genlist.itemState');
    this.update();
  }

  /** The theme's style for the items that are added from now on. */
  get itemStyle(): string {
    return lookOf(this).styleName;
  }

  set itemStyle(style: string) {
    lookOf(this).styleName = check.string(style, 'Genlist.itemStyle', 'the value');
  }

  /** Says, when a row is added, whether it gets an arrow that opens it. */
  get itemExpandable(): ItemTest<T> | null {
    return lookOf(this).expandable;
  }

  set itemExpandable(callback: ItemTest<T> | null) {
    lookOf(this).expandable = optionalCallback(callback, 'Genlist.itemExpandable');
    growTree(this);
  }

  /** Gives a row's children, or a promise of them, each time it opens. Closing it deletes them. */
  get itemChildren(): ItemChildren<T> | null {
    return lookOf(this).children as ItemChildren<T> | null;
  }

  set itemChildren(callback: ItemChildren<T> | null) {
    lookOf(this).children = optionalCallback(callback, 'Genlist.itemChildren');
    growTree(this);
  }

  /** Hides the rows that it gives false for, and their children. Set it again when its answers change. */
  get filter(): ItemTest<T> | null {
    return lookOf(this).filter;
  }

  set filter(callback: ItemTest<T> | null) {
    lookOf(this).filter = optionalCallback(callback, 'Genlist.filter');
    refilter('Genlist.filter', this);
  }

  /** How many items there are, with group titles and the rows that the filter hides. */
  get count(): number {
    return c.elm_genlist_items_count(this);
  }

  /** The data of the items that are shown, in order. */
  get values(): T[] {
    return shownValues(this) as T[];
  }

  get selectedItem(): GenlistItem<T> | null {
    return c.elm_genlist_selected_item_get(this) as GenlistItem<T> | null;
  }

  get selectedItems(): GenlistItem<T>[] {
    return c.elm_genlist_selected_items_get(this) as GenlistItem<T>[];
  }

  /** The items that are drawn: those in view, and a few around them. */
  get realizedItems(): GenlistItem<T>[] {
    return c.elm_genlist_realized_items_get(this).filter((item) => !isTitle(item)) as GenlistItem<T>[];
  }

  /** The item of `values.at(index)`, so -1 is the last. It takes a step for each item on the way. */
  at(index: number): GenlistItem<T> | null {
    return itemAt('Genlist.at', this, index);
  }

  /** The item at a point of the window. */
  itemAtPoint(x: number, y: number): GenlistItem<T> | null {
    return skipTitles(c.elm_genlist_at_xy_item_get(this, x, y)[0], () => null);
  }

  append(data: T, options: GenlistItemOptions<T> = {}): GenlistItem<T> {
    check.record(options, 'Genlist.append', 'options');
    const { parent, ...rest } = options;
    return addRow('Genlist.append', this, data, rest, { place: Place.last, parent });
  }

  prepend(data: T, options: GenlistItemOptions<T> = {}): GenlistItem<T> {
    check.record(options, 'Genlist.prepend', 'options');
    const { parent, ...rest } = options;
    return addRow('Genlist.prepend', this, data, rest, { place: Place.first, parent });
  }

  insertBefore(before: GenlistItem<T>, data: T, options: RowOptions<GenlistItem<T>> = {}): GenlistItem<T> {
    return addRow('Genlist.insertBefore', this, data, options, {
      place: Place.before,
      relative: before,
      parent: parentOf('Genlist.insertBefore', before),
    });
  }

  insertAfter(after: GenlistItem<T>, data: T, options: RowOptions<GenlistItem<T>> = {}): GenlistItem<T> {
    return addRow('Genlist.insertAfter', this, data, options, {
      place: Place.after,
      relative: after,
      parent: parentOf('Genlist.insertAfter', after),
    });
  }

  /** Adds an item at its place among items that are in this order already. */
  insertSorted(data: T, compare: ItemOrder<T>, options: GenlistItemOptions<T> = {}): GenlistItem<T> {
    check.record(options, 'Genlist.insertSorted', 'options');
    const { parent, ...rest } = options;
    return addRow('Genlist.insertSorted', this, data, rest, {
      place: Place.sorted,
      compare: byData('Genlist.insertSorted', compare),
      parent,
    });
  }

  /** Adds a title that stays in view above its rows. Pass it as their `parent`. */
  appendGroup(title: string): GenlistItem<string> {
    return addTitle('Genlist.appendGroup', this, title);
  }

  /**
   * Appends many items, at the least cost and in slices, so that timers and input go on meanwhile.
   * Calls run one after another. `clear()` and `delete()` end them early.
   */
  appendAll(
    values: Iterable<T>,
    options: AppendAllOptions & Pick<GenlistItemOptions<T>, 'parent'> = {},
  ): Promise<void> {
    return fillRows('Genlist.appendAll', this, values, options);
  }

  /** Sorts within each group and subtree. The items are made anew, with their data, selection and `onSelect`. */
  sort(compare: ItemOrder<T>): Promise<void> {
    return sortRows('Genlist.sort', this, compare);
  }

  /** Deletes every item. From one of this widget's callbacks, they go once that has returned. */
  clear(): void {
    c.elm_genlist_clear(this);
  }
}
