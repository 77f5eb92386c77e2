import { IndexBase } from '../generated/classes/index';
import * as c from '../generated/functions';
import type { IndexItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import { layOutSoon } from '../items/lay-out';

const showLetters = (index: Index): void => c.elm_index_level_go(index, 0);

/**
 * A strip of letters at the edge of a long list, for jumping through it.
 *
 * @example
 * const index = new Index(parent, { autoHide: false });
 * for (const letter of 'ABC') index.append(letter);
 * index.on('changed', (item) => console.log(item.text));
 */
export class Index extends IndexBase {
  /** In the order that they were added. */
  get items(): IndexItem[] {
    return c.widget_items(this) as IndexItem[];
  }

  get selectedItem(): IndexItem | null {
    return c.elm_index_selected_item_get(this, 0);
  }

  append(text: string, options: ItemOptions<IndexItem> = {}): IndexItem {
    layOutSoon(this, showLetters);
    return addItem<IndexItem>('Index.append', text, options, (...args) =>
      c.elm_index_item_append(this, ...args),
    );
  }

  prepend(text: string, options: ItemOptions<IndexItem> = {}): IndexItem {
    layOutSoon(this, showLetters);
    return addItem<IndexItem>('Index.prepend', text, options, (...args) =>
      c.elm_index_item_prepend(this, ...args),
    );
  }

  insertBefore(before: IndexItem, text: string, options: ItemOptions<IndexItem> = {}): IndexItem {
    layOutSoon(this, showLetters);
    return addItem<IndexItem>('Index.insertBefore', text, options, (...args) =>
      c.elm_index_item_insert_before(this, before, ...args),
    );
  }

  insertAfter(after: IndexItem, text: string, options: ItemOptions<IndexItem> = {}): IndexItem {
    layOutSoon(this, showLetters);
    return addItem<IndexItem>('Index.insertAfter', text, options, (...args) =>
      c.elm_index_item_insert_after(this, after, ...args),
    );
  }
}
