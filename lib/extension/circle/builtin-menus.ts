// The eext_rotary_selector_* and eext_more_option_* functions, where Tizen's library does not serve them.
import type { Served } from '../../generated/backend';
import type { EvasObject, RotaryItem, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import type { Color } from '../../views/color';
import { rotaryMenuFeature } from '../features';
import { Drawer, drawers } from './more-option';
import { menuEntries, RingMenu, ringMenus } from './ring-menu';
import { CENTER_PART, type MenuParts } from './menu-parts';

const append = (obj: Widget) => ringMenus.of(obj).insert(ringMenus.of(obj).entries.length);
const prepend = (obj: Widget) => ringMenus.of(obj).insert(0);
const indexOf = (obj: Widget, item: RotaryItem) => ringMenus.of(obj).entries.indexOf(menuEntries.of(item));
const insertAfter = (obj: Widget, item: RotaryItem) => ringMenus.of(obj).insert(indexOf(obj, item) + 1);
const insertBefore = (obj: Widget, item: RotaryItem) => ringMenus.of(obj).insert(indexOf(obj, item));
const itemsOf = (obj: Widget) => ringMenus.of(obj).entries.map(({ item }) => item);
const remove = (item: RotaryItem) => menuEntries.of(item).menu.remove(menuEntries.of(item));
const clear = (obj: Widget) => itemsOf(obj).reverse().forEach(remove);
const partsOf = (item: RotaryItem) => menuEntries.of(item).parts;
const textOf = (item: RotaryItem, part: string) => partsOf(item).texts.get(part) ?? null;

function setText(item: RotaryItem, part: string, text: string): void {
  partsOf(item).texts.set(part, text);
  menuEntries.of(item).menu.view.invalidate();
}

function setTranslatable(item: RotaryItem, part: string, domain: string, text: string): void {
  partsOf(item).domain = domain;
  setText(item, part, text);
}

function setContent(site: string, item: RotaryItem, part: string, state: number, content: EvasObject): void {
  menuEntries.of(item).menu.setContent(site, partsOf(item), part, state, content);
}

function setColor(menu: RingMenu, parts: MenuParts, part: string, state: number, color: Color): void {
  if (state !== c.EEXT_ROTARY_SELECTOR_ITEM_STATE_DISABLED) parts.setColor(part, state, color);
  menu.view.invalidate();
}

const colorOf = (parts: MenuParts, part: string, state: number): Color =>
  [...(parts.color(part, state) ?? [0, 0, 0, 0])] as Color;

const functions = {
  eext_rotary_selector_add: (parent) => new RingMenu(parent).owner,
  eext_rotary_selector_item_append: append,
  eext_rotary_selector_item_prepend: prepend,
  eext_rotary_selector_item_insert_after: insertAfter,
  eext_rotary_selector_item_insert_before: insertBefore,
  eext_rotary_selector_items_get: itemsOf,
  eext_rotary_selector_items_clear: clear,
  eext_rotary_selector_item_del: remove,
  eext_rotary_selector_item_part_text_set: setText,
  eext_rotary_selector_item_part_text_get: textOf,
  eext_rotary_selector_item_domain_translatable_part_text_set: setTranslatable,
  eext_rotary_selector_item_part_content_set: (...args) =>
    setContent('eext_rotary_selector_item_part_content_set', ...args),
  eext_rotary_selector_item_part_content_get: (item, part, state) => partsOf(item).content(part, state),
  eext_rotary_selector_item_part_color_set: (item, part, state, ...color) =>
    setColor(menuEntries.of(item).menu, partsOf(item), part, state, color),
  eext_rotary_selector_item_part_color_get: (item, part, state) => colorOf(partsOf(item), part, state),
  eext_rotary_selector_selected_item_set: (obj, item) => ringMenus.of(obj).select(menuEntries.of(item)),
  eext_rotary_selector_selected_item_get: (obj) => ringMenus.of(obj).selected?.item ?? null,
  eext_rotary_selector_part_content_set: (obj, _part, state, content) =>
    ringMenus
      .of(obj)
      .setContent(
        'eext_rotary_selector_part_content_set',
        ringMenus.of(obj).center,
        CENTER_PART,
        state,
        content,
      ),
  eext_rotary_selector_part_content_get: (obj, _part, state) =>
    ringMenus.of(obj).center.content(CENTER_PART, state),
  eext_rotary_selector_part_color_set: (obj, _part, state, ...color) =>
    setColor(ringMenus.of(obj), ringMenus.of(obj).center, CENTER_PART, state, color),
  eext_rotary_selector_part_color_get: (obj, _part, state) =>
    colorOf(ringMenus.of(obj).center, CENTER_PART, state),

  eext_more_option_add: (parent) => new Drawer(parent).host,
  eext_more_option_item_append: append,
  eext_more_option_item_prepend: prepend,
  eext_more_option_item_insert_after: insertAfter,
  eext_more_option_item_insert_before: insertBefore,
  eext_more_option_items_get: itemsOf,
  eext_more_option_items_clear: clear,
  eext_more_option_item_del: remove,
  eext_more_option_item_part_text_set: setText,
  eext_more_option_item_part_text_get: textOf,
  eext_more_option_item_domain_translatable_part_text_set: setTranslatable,
  eext_more_option_item_part_content_set: (item, part, content) =>
    setContent(
      'eext_more_option_item_part_content_set',
      item,
      part,
      c.EEXT_ROTARY_SELECTOR_ITEM_STATE_NORMAL,
      content,
    ),
  eext_more_option_item_part_content_get: (item, part) =>
    partsOf(item).content(part, c.EEXT_ROTARY_SELECTOR_ITEM_STATE_NORMAL),
  eext_more_option_direction_set: (obj, direction) => void (drawers.of(obj).direction = direction),
  eext_more_option_direction_get: (obj) => drawers.of(obj).direction,
  eext_more_option_opened_set: (obj, opened) => void (drawers.of(obj).opened = opened),
  eext_more_option_opened_get: (obj) => drawers.of(obj).opened,
} satisfies Partial<Served>;

export const builtinMenus = (): Pick<Served, keyof typeof functions> | null =>
  rotaryMenuFeature() === 'builtin' ? functions : null;
