import { ListBase } from '../generated/classes/list';
import * as c from '../generated/functions';
import type { ListItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import { layOutSoon } from '../items/lay-out';

export type ListItemOptions = ItemOptions<ListItem> & {
  /** Shown before the text. */
  icon?: EvasObject;
  /** Shown after it. */
  end?: EvasObject;
};

type Place = (
  label: string,
  icon: EvasObject | null,
  end: EvasObject | null,
  func: c.Elm_List_Item_Cb | null,
) => ListItem;

function add(site: string, list: List, text: string, options: ListItemOptions, place: Place): ListItem {
  check.record(options, site, 'options');
  const { icon = null, end = null, ...rest } = options;
  const item = addItem<ListItem>(site, text, rest, (label, func) => place(label, icon, end, func));
  layOutSoon(list, c.elm_list_go);
  return item;
}

/**
 * A short list of rows, each with a text and up to two objects. For hundreds of rows, use `Genlist`.
 *
 * @example
 * const list = new List(parent);
 * list.append('Inbox', { data: 1, onSelect: (item) => console.log(item.data) });
 */
export class List extends ListBase {
  append(text: string, options: ListItemOptions = {}): ListItem {
    return add('List.append', this, text, options, (...args) => c.elm_list_item_append(this, ...args));
  }

  prepend(text: string, options: ListItemOptions = {}): ListItem {
    return add('List.prepend', this, text, options, (...args) => c.elm_list_item_prepend(this, ...args));
  }

  insertBefore(before: ListItem, text: string, options: ListItemOptions = {}): ListItem {
    return add('List.insertBefore', this, text, options, (...args) =>
      c.elm_list_item_insert_before(this, before, ...args),
    );
  }

  insertAfter(after: ListItem, text: string, options: ListItemOptions = {}): ListItem {
    return add('List.insertAfter', this, text, options, (...args) =>
      c.elm_list_item_insert_after(this, after, ...args),
    );
  }

  /** The item at a point of the window. */
  itemAtPoint(x: number, y: number): ListItem | null {
    return c.elm_list_at_xy_item_get(this, x, y)[0];
  }
}
