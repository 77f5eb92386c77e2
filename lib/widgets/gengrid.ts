import * as check from '../../binding/runtime/checks';
import type { Props } from '../core/construct';
import { ownSignals, setUp, type SignalTable, signalTypes } from '../core/hooks';
import { GengridBase, type GengridSignals } from '../generated/classes/gengrid';
import * as c from '../generated/functions';
import {
  type ItemContent,
  type ItemOrder,
  type ItemState,
  type ItemText,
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
import type { GengridItem } from './gengrid-item';
import type { Widget } from './widget';

/**
 * A grid of any size. It holds your data and draws only the items in view.
 *
 * @example
 * const grid = new Gengrid<string>(parent, { itemSize: [96, 96], itemText: (name) => name });
 * grid.on('selected', (item) => console.log(item.data.toUpperCase()));
 * await grid.appendAll(['one', 'two', 'three']);
 */
export class Gengrid<T = unknown> extends GengridBase {
  declare readonly [signalTypes]: RowSignals<GengridSignals, GengridItem<T>>;

  constructor(parent: Widget, props?: Props<Gengrid<T>>) {
    super(parent, props as never);
  }

  /** @internal */
  static override [ownSignals](): SignalTable {
    return withoutTitles(super[ownSignals]());
  }

  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // EFL starts with no size, and then shows nothing.
    this.itemSize = [100, 100];
    this.groupSize = [100, 32];
    this.itemAlign = [0.5, 0];
  }

  /** Gives an item's plain text. With null, an item shows `String(data)`. */
  get itemText(): ItemText<T> | null {
    return lookOf(this).text;
  }

  set itemText(callback: ItemText<T> | null) {
    lookOf(this).text = optionalCallback(callback, 'Gengrid.itemText');
    this.update();
  }

  /** Gives markup. A part that it gives nothing for is left to `itemText`. */
  get itemMarkup(): ItemText<T> | null {
    return lookOf(this).markup;
  }

  set itemMarkup(callback: ItemText<T> | null) {
    lookOf(this).markup = optionalCallback(callback, 'Gengrid.itemMarkup');
    this.update();
  }

  /** Makes an item's icons and other objects, each time the item comes into view. */
  get itemContent(): ItemContent<T> | null {
    return lookOf(this).content;
  }

  set itemContent(callback: ItemContent<T> | null) {
    lookOf(this).content = optionalCallback(callback, 'Gengrid.itemContent');
    this.update();
  }

  /** Gives the states that the item's style names. */
  get itemState(): ItemState<T> | null {
    return lookOf(this).state;
  }

  set itemState(callback: ItemState<T> | null) {
    lookOf(this).state = optionalCallback(callback, 'Gengrid.itemState');
    this.update();
  }

  /** The theme's style for the items that are added from now on. */
  get itemStyle(): string {
    return lookOf(this).styleName;
  }

  set itemStyle(style: string) {
    lookOf(this).styleName = check.string(style, 'Gengrid.itemStyle', 'the value');
  }

  /** How many items there are, with group titles. */
  get count(): number {
    return c.elm_gengrid_items_count(this);
  }

  /** The data of the items that are shown, in order. */
  get values(): T[] {
    return shownValues(this) as T[];
  }

  get selectedItem(): GengridItem<T> | null {
    return c.elm_gengrid_selected_item_get(this) as GengridItem<T> | null;
  }

  get selectedItems(): GengridItem<T>[] {
    return c.elm_gengrid_selected_items_get(this) as GengridItem<T>[];
  }

  /** The items that are drawn: those in view, and a few around them. */
  get realizedItems(): GengridItem<T>[] {
    return c.elm_gengrid_realized_items_get(this).filter((item) => !isTitle(item)) as GengridItem<T>[];
  }

  /** The item of `values.at(index)`, so -1 is the last. It takes a step for each item on the way. */
  at(index: number): GengridItem<T> | null {
    return itemAt('Gengrid.at', this, index);
  }

  /** The item at a point of the window. */
  itemAtPoint(x: number, y: number): GengridItem<T> | null {
    return skipTitles(c.elm_gengrid_at_xy_item_get(this, x, y)[0], () => null);
  }

  append(data: T, options: RowOptions<GengridItem<T>> = {}): GengridItem<T> {
    return addRow('Gengrid.append', this, data, options, { place: Place.last });
  }

  prepend(data: T, options: RowOptions<GengridItem<T>> = {}): GengridItem<T> {
    return addRow('Gengrid.prepend', this, data, options, { place: Place.first });
  }

  insertBefore(before: GengridItem<T>, data: T, options: RowOptions<GengridItem<T>> = {}): GengridItem<T> {
    return addRow('Gengrid.insertBefore', this, data, options, { place: Place.before, relative: before });
  }

  insertAfter(after: GengridItem<T>, data: T, options: RowOptions<GengridItem<T>> = {}): GengridItem<T> {
    return addRow('Gengrid.insertAfter', this, data, options, { place: Place.after, relative: after });
  }

  /** Adds an item at its place among items that are in this order already. */
  insertSorted(data: T, compare: ItemOrder<T>, options: RowOptions<GengridItem<T>> = {}): GengridItem<T> {
    return addRow('Gengrid.insertSorted', this, data, options, {
      place: Place.sorted,
      compare: byData('Gengrid.insertSorted', compare),
    });
  }

  /** Adds a title, which heads the items that follow it. */
  appendGroup(title: string): GengridItem<string> {
    return addTitle('Gengrid.appendGroup', this, title);
  }

  /**
   * Appends many items, at the least cost and in slices, so that timers and input go on meanwhile.
   * Calls run one after another. `clear()` and `delete()` end them early.
   */
  appendAll(values: Iterable<T>, options: AppendAllOptions = {}): Promise<void> {
    return fillRows('Gengrid.appendAll', this, values, options);
  }

  /** Sorts within each group. The items are made anew, with their data, selection and `onSelect`. */
  sort(compare: ItemOrder<T>): Promise<void> {
    return sortRows('Gengrid.sort', this, compare);
  }

  /** Deletes every item. From one of this widget's callbacks, they go once that has returned. */
  clear(): void {
    c.elm_gengrid_clear(this);
  }
}
