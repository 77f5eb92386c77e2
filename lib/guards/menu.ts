import { isA, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Menu, MenuItem, Toolbar, ToolbarItem, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { holds } from './tree';

/** The views of the items and of all below them. They lie in hovers that belong to the menu's parent, and not to it. */
export const menuViews = (items: readonly MenuItem[]): EvasObject[] =>
  items.flatMap((item) =>
    [c.elm_menu_item_object_get(item) ?? [], menuViews(c.elm_menu_item_subitems_get(item))].flat(),
  );

/** The new parent would adopt the menu's hovers. */
export function outsideOwnRows(site: string, menu: Menu, parent: Widget): void {
  if (backendName() !== 'native') return;
  for (let at: Widget | null = parent; at; at = c.elm_object_parent_widget_get(at)) {
    const hover = at;
    if (!isA(hover, ClassId.Hover) || isMade(hover)) continue;
    if (menuViews(c.elm_menu_items_get(menu)).some((view) => holds(hover, view)))
      throw new RangeError(`${site}: a menu cannot open over one of its own items`);
  }
}

/** A toolbar gives the parent to the menu of each of its items. */
export function outsideOwnMenus(site: string, toolbar: Toolbar, parent: Widget): void {
  if (backendName() !== 'native') return;
  for (const item of c.widget_items(toolbar)) {
    const menu = c.elm_toolbar_item_menu_get(item as ToolbarItem);
    if (menu && holds(menu, parent)) throw new RangeError(`${site}: a menu cannot open over itself`);
    if (menu) outsideOwnRows(site, menu, parent);
  }
}
