// The functions that add, walk and select the items of widgets with plain items.
import { FUNCTIONS } from '../../generated/fallback-tables';
import { Callback, replaced } from '../core/callbacks';
import type { AnyFunction, Functions } from '../core/functions';
import { keep } from '../core/properties';
import type { Kind } from '../core/thing';
import type { SceneObject } from '../evas/object';
import type { Widget } from '../widgets/widget';
import { Chooser } from './chooser';
import { Item } from './item';
import type { ItemWidget } from './item-widget';
import { List } from './list';
import { Hoversel, Menu } from './menus';
import { Toolbar } from './toolbar';

type Fill = (item: Item, ...args: never[]) => void;

const onSelect = (item: Item, fn: AnyFunction | null): void =>
  void (item.onSelect = replaced(item.onSelect, fn, item));

function labelled(item: Item, label: string | null, fn: AnyFunction | null): void {
  item.setText(null, label);
  onSelect(item, fn);
}

function withIcon(item: Item, label: string | null, icon: SceneObject | null, fn: AnyFunction | null): void {
  labelled(item, label, fn);
  item.setContent(null, icon);
}

const withIconName =
  (stem: string) => (item: Item, icon: string | null, label: string | null, fn: AnyFunction | null) => {
    labelled(item, label, fn);
    keep(item, stem, icon);
  };

/** What each widget's functions take for a new item, after its place. */
const FILLS: Record<string, Fill> = {
  list(
    item,
    label: string | null,
    icon: SceneObject | null,
    end: SceneObject | null,
    fn: AnyFunction | null,
  ) {
    withIcon(item, label, icon, fn);
    item.setContent('end', end);
  },
  toolbar: withIconName('elm_toolbar_item_icon'),
  popup: withIcon,
  ctxpopup: withIcon,
  diskselector: withIcon,
  flipselector: labelled,
  index: labelled,
  multibuttonentry: labelled,
};

export function addItem(widget: ItemWidget, next: Item | null, fill: (item: Item) => void): Item {
  const item = new Item(`${widget.kind}Item` as Kind, widget);
  fill(item);
  widget.link(item, next);
  widget.added(item);
  return item;
}

/** The first of `items` that `item` sorts before. */
export function sortedPlace(item: Item, items: readonly Item[], fn: AnyFunction): Item | undefined {
  const compare = new Callback(fn, null);
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((compare.call(item, items[middle]) as number) < 0) high = middle;
    else low = middle + 1;
  }
  compare.close();
  return items[low];
}

function adders(fill: Fill): Record<string, AnyFunction> {
  const add = (widget: ItemWidget, next: Item | null, args: never[]) =>
    addItem(widget, next, (item) => fill(item, ...args));
  return {
    item_append: (widget: ItemWidget, ...args) => add(widget, null, args),
    item_prepend: (widget: ItemWidget, ...args) => add(widget, widget.first, args),
    item_insert_before: (widget: ItemWidget, next: Item | null, ...args) =>
      add(widget, next ?? widget.first, args),
    item_insert_after: (widget: ItemWidget, previous: Item | null, ...args) =>
      add(widget, previous?.next ?? null, args),
    item_sorted_insert(widget: ItemWidget, ...args) {
      const { items } = widget;
      const item = add(widget, null, args.slice(0, -1));
      const next = sortedPlace(item, items, args.at(-1) as never);
      widget.unlink(item);
      widget.link(item, next);
      return item;
    },
  };
}

/** Every widget that has one of these gives it the same meaning. */
const SHARED: Record<string, AnyFunction> = {
  clear: (widget: ItemWidget) => widget.clear(),
  items_get: (widget: ItemWidget) => widget.items,
  items_count: (widget: ItemWidget) => widget.count,
  first_item_get: (widget: ItemWidget) => widget.first,
  last_item_get: (widget: ItemWidget) => widget.last,
  selected_item_get: (widget: ItemWidget) => widget.selectedItem,
  selected_items_get: (widget: ItemWidget) => [...widget.selection],
  item_next_get: (item: Item) => item.next,
  item_prev_get: (item: Item) => item.previous,
  item_selected_set: (item: Item, selected: boolean) => item.widget.setSelected(item, selected),
  item_selected_get: (item: Item) => item.selected,
};

const WITH_SHARED = [...Object.keys(FILLS), 'hoversel', 'menu', 'slideshow', 'genlist', 'gengrid'];

export function sharedItemFunctions(): [string, AnyFunction][] {
  const described = new Set(FUNCTIONS.map(([name]) => name));
  return WITH_SHARED.flatMap((widget) =>
    Object.entries({ ...SHARED, ...(FILLS[widget] && adders(FILLS[widget])) })
      .map(([name, fn]): [string, AnyFunction] => [`elm_${widget}_${name}`, fn])
      .filter(([name]) => described.has(name)),
  );
}

const siblingsOf = ({ parent, widget }: Item): Item[] => parent?.subitems ?? topItems(widget);
const topItems = (menu: ItemWidget): Item[] => menu.items.filter(({ parent }) => !parent);
const sibling = (step: number) => (item: Item) =>
  siblingsOf(item)[siblingsOf(item).indexOf(item) + step] ?? null;

/** The item that a new last child of `parent` goes before. */
export const afterDescendants = (parent: Item | null): Item | null =>
  parent && (parent.descendants.at(-1) ?? parent).next;

const addToMenu = (menu: Menu, parent: Item | null, fill: (item: Item) => void): Item =>
  addItem(menu, afterDescendants(parent), (item) => {
    item.parent = parent;
    fill(item);
  });

const addSegment = (control: Chooser, icon: SceneObject | null, label: string | null, index = Infinity) =>
  addItem(control, control.items[index] ?? null, (item) => withIcon(item, label, icon, null));

const chooser = (kind: Kind) => (parent: Widget) => new Chooser(kind, parent);
const select = (item: Item, selected: boolean): void => item.widget.setSelected(item, selected);
const selectedOf = (widget: ItemWidget) => widget.selectedItem;

export const itemListFunctions: Functions = {
  elm_list_add: (parent: Widget) => new List('List', parent),
  elm_list_item_next: (item: Item) => item.next,
  elm_list_item_prev: (item: Item) => item.previous,
  elm_toolbar_add: (parent: Widget) => new Toolbar('Toolbar', parent),
  // With no layout, no item overflows.
  elm_toolbar_more_item_get: () => null,
  elm_ctxpopup_item_init: onSelect,
  elm_diskselector_add: chooser('Diskselector'),
  elm_multibuttonentry_add: chooser('Multibuttonentry'),
  elm_index_add: chooser('Index'),
  elm_index_item_clear: (index: Chooser) => index.clear(),
  elm_index_item_letter_get: (item: Item) => item.getText(null) ?? '',
  elm_flipselector_add: chooser('Flipselector'),
  elm_flipselector_flip_next: (widget: Chooser) => widget.step('next'),
  elm_flipselector_flip_prev: (widget: Chooser) => widget.step('previous'),

  elm_segment_control_add: chooser('SegmentControl'),
  elm_segment_control_item_add: addSegment,
  elm_segment_control_item_insert_at: addSegment,
  elm_segment_control_item_count_get: (control: Chooser) => control.count,
  elm_segment_control_item_get: (control: Chooser, index) => control.items[index] ?? null,
  elm_segment_control_item_icon_get: (control: Chooser, index) =>
    control.items[index]?.getContent(null) ?? null,
  elm_segment_control_item_label_get: (control: Chooser, index) =>
    control.items[index]?.getText(null) ?? null,
  elm_segment_control_item_index_get: (item: Item) => item.widget.items.indexOf(item),
  elm_segment_control_item_selected_set: select,
  elm_segment_control_item_selected_get: selectedOf,

  elm_hoversel_add: (parent: Widget) => new Hoversel('Hoversel', parent),
  elm_hoversel_hover_begin: (widget: Hoversel) => widget.open(),
  elm_hoversel_hover_end: (widget: Hoversel) => widget.close(),
  elm_hoversel_expanded_get: (widget: Hoversel) => widget.expanded,
  elm_hoversel_item_add: (widget: Hoversel, label, file, type, fn) =>
    addItem(widget, null, (item) => {
      labelled(item, label, fn);
      keep(item, 'elm_hoversel_item_icon', [file, null, type]);
    }),

  elm_menu_add: (parent: Widget) => new Menu('Menu', parent),
  elm_menu_open: (menu: Menu) => menu.setVisible(true),
  elm_menu_close: (menu: Menu) => menu.close(),
  elm_menu_item_add: (menu: Menu, parent: Item | null, icon, label, fn) =>
    addToMenu(menu, parent, (item) => withIconName('elm_menu_item_icon_name')(item, icon ?? '', label, fn)),
  elm_menu_item_separator_add: (menu: Menu, parent: Item | null) =>
    // A menu cannot start with one.
    (parent?.subitems ?? menu.items).length > 0
      ? addToMenu(menu, parent, (item) => keep(item, 'separator', true))
      : null,
  elm_menu_item_is_separator: (item: Item) => item.values?.has('separator') ?? false,
  elm_menu_items_get: topItems,
  elm_menu_last_item_get: (menu: Menu) => topItems(menu).at(-1) ?? null,
  elm_menu_item_next_get: sibling(1),
  elm_menu_item_prev_get: sibling(-1),
  elm_menu_item_index_get: (item: Item) => siblingsOf(item).indexOf(item),
  elm_menu_item_subitems_get: (item: Item) => item.subitems,
  elm_menu_item_subitems_clear: (item: Item) => item.subitems.forEach((each) => each.delete()),
};
