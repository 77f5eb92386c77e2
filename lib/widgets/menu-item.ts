import { MenuItemBase } from '../generated/classes/menu-item';
import * as c from '../generated/functions';

/**
 * An entry of a menu, which may open a submenu.
 *
 * @example
 * const menu = new Menu(win);
 * menu.append('Undo', { parent: menu.append('Edit') });
 */
export class MenuItem extends MenuItemBase {
  /** Whether `appendSeparator` made it. */
  get separator(): boolean {
    return c.elm_menu_item_is_separator(this);
  }
}
