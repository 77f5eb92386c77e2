// Genlist, Gengrid and Slideshow. No row is ever drawn, so only its text is asked for, when that is read.
import * as c from '../../generated/constants';
import { Place } from '../../rows/store';
import { Callback } from '../core/callbacks';
import type { AnyFunction, Functions } from '../core/functions';
import { later } from '../core/loop';
import { keep } from '../core/properties';
import type { Kind } from '../core/thing';
import { decodeEntities, type PartName, type Widget } from '../widgets/widget';
import { Chooser } from './chooser';
import { Item } from './item';
import { afterDescendants, sortedPlace } from './item-lists';
import type { ItemWidget } from './item-widget';
import { List } from './list';

let program: Record<'text' | 'filter' | 'select' | 'end', Callback>;
let styleCount = 0;

class Row extends Item {
  callsSelect = false;
  expanded = false;
  filteredOut = false;

  constructor(
    widget: ItemWidget,
    public style: number,
    readonly number: number,
    parent: Row | null,
    readonly type: number,
  ) {
    super(`${widget.kind}Item` as Kind, widget);
    this.parent = parent;
  }

  override getText(part: PartName): string | null {
    const markup = program.text.call(this.number, part === null || part === 'default' ? 'elm.text' : part);
    return typeof markup === 'string' ? decodeEntities(markup) : null;
  }

  protected override tearDown(): void {
    super.tearDown();
    if (!this.is('SlideshowItem')) program.end.call(this.number);
  }
}

class Rows extends List {
  filtering = false;

  override added(row: Row): void {
    const parent = row.parent as Row | null;
    if (parent) parent.expanded = true;
    if (this.filtering) row.filteredOut = program.filter.call(row.number) === false;
  }

  override isItemShown(row: Row): boolean {
    return !row.filteredOut;
  }

  protected override announce(row: Row): void {
    if (row.callsSelect) program.select.call(row.number, row);
  }
}

function shownFrom(start: Item | null, way: 'next' | 'previous'): Row | null {
  let row = start as Row | null;
  while (row?.filteredOut) row = row[way] as Row | null;
  return row;
}

const shownRows = (widget: ItemWidget): Row[] => (widget.items as Row[]).filter((row) => !row.filteredOut);

function placeOf(row: Row, place: number, relative: Item | null, compare: AnyFunction | null): Item | null {
  const { parent, widget } = row;
  if (place === Place.first) return parent ? parent.next : widget.first;
  if (place === Place.before) return relative;
  if (place === Place.after) return afterDescendants(relative);
  const siblings = () => widget.items.filter((item) => item.parent === parent);
  return (compare && sortedPlace(row, siblings(), compare)) ?? afterDescendants(parent);
}

function insert(
  row: Row,
  place: number = Place.last,
  relative: Item | null = null,
  compare: AnyFunction | null = null,
): Row {
  row.widget.link(row, placeOf(row, place, relative, compare));
  row.widget.added(row);
  return row;
}

function moveRow(row: Row, next: Item | null): void {
  if (row === (next ?? row.widget.last)) return;
  const { widget, selected } = row;
  widget.unlink(row);
  widget.link(row, next);
  if (selected) widget.selection.add(row);
  widget.emit(next ? 'moved,before' : 'moved,after', row);
}

const indexOf = (row: Row): number => row.widget.items.indexOf(row) + 1;
const nth = (widget: ItemWidget, index: number) => widget.items[index] ?? null;

export const rowFunctions: Functions = {
  elm_genlist_add: (parent: Widget) => new Rows('Genlist', parent),
  elm_gengrid_add: (parent: Widget) => new Rows('Gengrid', parent),
  rows_connect(...[text, , , , filter, select, , end]) {
    const global = (fn: AnyFunction) => new Callback(fn, null);
    program = { text: global(text), filter: global(filter), select: global(select), end: global(end) };
  },
  row_style_add: () => styleCount++,
  row_append: (widget: Rows, style, number, parent: Row | null, type) =>
    void insert(new Row(widget, style, number, parent, type)),
  work_of: () => 0,
  rows_place: () => {},
  row_insert(
    widget: Rows,
    style,
    number,
    parent: Row | null,
    type,
    place,
    relative: Item | null,
    callsSelect,
    compare,
  ) {
    const row = new Row(widget, style, number, parent, type);
    row.callsSelect = callsSelect;
    return insert(row, place, relative, compare);
  },
  row_restyle: (row: Row, style) => void (row.style = style),
  row_of_item: (row: Row) => row.number,
  rows_list: (widget: Rows) =>
    shownRows(widget).flatMap((row) => [
      row.number,
      (row.parent as Row | null)?.number ?? 0,
      Number(row.selected) + 2 * Number(row.disabled),
    ]),
  row_at(widget: Rows, index, skippedStyle) {
    const way = index >= 0 ? 'next' : 'previous';
    let left = index >= 0 ? index : -index - 1;
    for (
      let row = shownFrom(index >= 0 ? widget.first : widget.last, way);
      row;
      row = shownFrom(row[way], way)
    )
      if (row.style !== skippedStyle && left-- === 0) return row;
    return null;
  },
  rows_filter(_widget: Widget, list: Rows) {
    list.filtering = true;
    for (const row of list.items) list.added(row as Row);
    later(() => list.emit('filter,done'));
  },

  elm_genlist_first_item_get: (list: Rows) => shownFrom(list.first, 'next'),
  elm_genlist_last_item_get: (list: Rows) => shownFrom(list.last, 'previous'),
  elm_genlist_item_next_get: (row: Row) => shownFrom(row.next, 'next'),
  elm_genlist_item_prev_get: (row: Row) => shownFrom(row.previous, 'previous'),
  elm_genlist_filtered_items_count: (list: Rows) => shownRows(list).length,
  elm_genlist_nth_item_get: nth,
  elm_gengrid_nth_item_get: nth,
  elm_genlist_item_index_get: indexOf,
  elm_gengrid_item_index_get: indexOf,
  elm_genlist_item_type_get: (row: Row) => row.type as never,
  elm_genlist_item_parent_get: (row: Row) => row.parent,
  elm_genlist_item_subitems_get: (row: Row) => row.subitems,
  elm_genlist_item_subitems_count: (row: Row) => row.subitems.length,
  elm_genlist_item_subitems_clear: (row: Row) => row.subitems.forEach((each) => each.delete()),
  elm_genlist_item_expanded_depth_get: (row: Row) => row.depth,
  elm_genlist_item_expanded_get: (row: Row) => row.expanded,
  elm_genlist_item_expanded_set(row: Row, expanded) {
    if (expanded === row.expanded || row.type !== c.ELM_GENLIST_ITEM_TREE) return;
    row.expanded = expanded;
    row.widget.emit(expanded ? 'expanded' : 'contracted', row);
  },
  elm_genlist_item_promote: (row: Row) => moveRow(row, row.widget.first),
  elm_genlist_item_demote: (row: Row) => moveRow(row, null),

  combobox_list(combobox: Widget) {
    if (!combobox.values?.has('list')) keep(combobox, 'list', new Rows('Genlist', combobox));
    return combobox.values?.get('list') as Rows;
  },

  elm_slideshow_add: (parent: Widget) => new Chooser('Slideshow', parent),
  elm_slideshow_next: (show: Chooser) => show.step('next'),
  elm_slideshow_previous: (show: Chooser) => show.step('previous'),
  elm_slideshow_item_show: (row: Row) => row.widget.setSelected(row, true),
  elm_slideshow_item_current_get: (show: Chooser) => show.selectedItem,
  elm_slideshow_item_nth_get: nth,
  elm_slideshow_count_get: (show: Chooser) => show.count,
};
