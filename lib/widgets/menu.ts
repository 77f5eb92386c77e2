import { afterEnd, onEnd } from '../../binding/runtime/handles';
import { setUp } from '../core/hooks';
import { MenuBase } from '../generated/classes/menu';
import * as c from '../generated/functions';
import type { MenuItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import * as check from '../../binding/runtime/checks';

export type MenuItemOptions = ItemOptions<MenuItem> & {
  /** The item whose submenu this one is in. */
  parent?: MenuItem;
};

/**
 * A pop-up menu, with submenus. It is hidden until it is opened.
 *
 * @example
 * const menu = new Menu(win);
 * menu.append('Quit', { icon: 'close', onSelect: () => win.delete() });
 * menu.openAt(40, 40);
 */
export class Menu extends MenuBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // Left to its parent, it goes after its own box, and EFL logs an error.
    const { parent } = this;
    if (parent)
      afterEnd(
        this,
        onEnd(parent, () => this.delete()),
      );
  }

  append(text: string, options: MenuItemOptions = {}): MenuItem {
    check.record(options, 'Menu.append', 'options');
    const { parent = null, ...rest } = options;
    return addItem<MenuItem>('Menu.append', text, rest, (label, func) =>
      c.elm_menu_item_add(this, parent, null, label, func),
    );
  }

  /** Opens it at a point of the window, or as near as it fits. */
  openAt(x: number, y: number): void {
    c.elm_menu_move(this, x, y);
    this.open();
  }

  /** Deletes every item. */
  clear(): void {
    for (const item of this.items) item.delete();
  }
}
