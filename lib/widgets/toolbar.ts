import * as check from '../../binding/runtime/checks';
import { ToolbarBase } from '../generated/classes/toolbar';
import * as c from '../generated/functions';
import { addItem, type ItemOptions } from '../items/add-item';
import type { ToolbarItem } from './toolbar-item';

export type ToolbarItemOptions = ItemOptions<ToolbarItem> & {
  /** Gives the item a `menu`, which opens when it is selected. */
  hasMenu?: boolean;
};

type Place = (icon: string | null, label: string, func: c.Elm_Toolbar_Item_Cb | null) => ToolbarItem;

function add(site: string, text: string, options: ToolbarItemOptions, place: Place): ToolbarItem {
  check.record(options, site, 'options');
  const { icon = null, hasMenu = false, ...rest } = options;
  check.bool(hasMenu, site, 'hasMenu');
  return addItem<ToolbarItem>(site, text, rest, (label, func) => {
    const item = place(icon, label, func);
    if (hasMenu) c.elm_toolbar_item_menu_set(item, true);
    return item;
  });
}

/**
 * A row or column of buttons with an icon and a text, of which one can be selected.
 *
 * @example
 * const toolbar = new Toolbar(parent, { selectMode: 'always' });
 * toolbar.append('Home', { icon: 'home', onSelect: () => console.log('home') });
 * toolbar.on('selected', (item) => console.log(item.text));
 */
export class Toolbar extends ToolbarBase {
  append(text: string, options: ToolbarItemOptions = {}): ToolbarItem {
    return add('Toolbar.append', text, options, (...args) => c.elm_toolbar_item_append(this, ...args));
  }

  prepend(text: string, options: ToolbarItemOptions = {}): ToolbarItem {
    return add('Toolbar.prepend', text, options, (...args) => c.elm_toolbar_item_prepend(this, ...args));
  }

  insertBefore(before: ToolbarItem, text: string, options: ToolbarItemOptions = {}): ToolbarItem {
    return add('Toolbar.insertBefore', text, options, (...args) =>
      c.elm_toolbar_item_insert_before(this, before, ...args),
    );
  }

  insertAfter(after: ToolbarItem, text: string, options: ToolbarItemOptions = {}): ToolbarItem {
    return add('Toolbar.insertAfter', text, options, (...args) =>
      c.elm_toolbar_item_insert_after(this, after, ...args),
    );
  }

  /** Deletes every item. */
  clear(): void {
    // The selected one goes last, or 'always' would select each of the others in turn.
    const { items, selectedItem } = this;
    for (const item of items) if (item !== selectedItem) item.delete();
    selectedItem?.delete();
  }
}
