import { isA, isMade } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import { ClassId } from '../generated/class-ids';
import type { Menu, MenuItem, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { holds } from './tree';

const withSubitems = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => [item, ...withSubitems(c.elm_menu_item_subitems_get(item))]);

/** A menu's rows lie in hovers that belong to its parent and not to it, and that the new parent would adopt. */
export function outsideOwnRows(site: string, menu: Menu, parent: Widget): void {
  if (backendName() !== 'native') return;
  for (let at: Widget | null = parent; at; at = c.elm_object_parent_widget_get(at)) {
    const hover = at;
    if (!isA(hover, ClassId.Hover) || isMade(hover)) continue;
    const views = withSubitems(c.elm_menu_items_get(menu)).map(c.elm_menu_item_object_get);
    if (views.some((view) => view && holds(hover, view)))
      throw new RangeError(`${site}: a menu cannot open over one of its own items`);
  }
}
