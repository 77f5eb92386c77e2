import { attached, isA } from '../../binding/runtime/handles';
import type { Elm_Menu_Item_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Menu, MenuItem } from '../generated/classes';
import * as c from '../generated/functions';
import { shallowItem } from '../guards/nesting';

// EFL cannot tell an item's parent.
const placeOf = /* @__PURE__ */ attached(() => ({ depth: 0 }));

export function elm_menu_item_add(
  obj: Menu,
  parent: MenuItem | null,
  icon: string | null,
  label: string | null,
  func: Elm_Menu_Item_Cb | null,
): MenuItem {
  const depth = parent && isA(parent, ClassId.MenuItem) ? placeOf(parent).depth + 1 : 0;
  shallowItem('elm_menu_item_add', depth);
  const item = c.raw_elm_menu_item_add(obj, parent, icon, label, func);
  placeOf(item).depth = depth;
  return item;
}
