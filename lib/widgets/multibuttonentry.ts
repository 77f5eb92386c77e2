import { MultibuttonentryBase } from '../generated/classes/multibuttonentry';
import * as c from '../generated/functions';
import type { MultibuttonentryItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';

/**
 * An entry that turns each finished word or address into a button.
 *
 * @example
 * const to = new Multibuttonentry(parent, { text: 'To:' });
 * to.addFilter((_, text) => text.includes('@'));
 * to.append('ada@example.org');
 */
export class Multibuttonentry extends MultibuttonentryBase {
  /** Like the other ways to add an item, it gives null if a filter refuses the text. */
  append(text: string, options: ItemOptions<MultibuttonentryItem> = {}): MultibuttonentryItem | null {
    return addItem<MultibuttonentryItem, null>('Multibuttonentry.append', text, options, (...args) =>
      c.elm_multibuttonentry_item_append(this, ...args),
    );
  }

  prepend(text: string, options: ItemOptions<MultibuttonentryItem> = {}): MultibuttonentryItem | null {
    return addItem<MultibuttonentryItem, null>('Multibuttonentry.prepend', text, options, (...args) =>
      c.elm_multibuttonentry_item_prepend(this, ...args),
    );
  }

  insertBefore(
    before: MultibuttonentryItem,
    text: string,
    options: ItemOptions<MultibuttonentryItem> = {},
  ): MultibuttonentryItem | null {
    return addItem<MultibuttonentryItem, null>('Multibuttonentry.insertBefore', text, options, (...args) =>
      c.elm_multibuttonentry_item_insert_before(this, before, ...args),
    );
  }

  insertAfter(
    after: MultibuttonentryItem,
    text: string,
    options: ItemOptions<MultibuttonentryItem> = {},
  ): MultibuttonentryItem | null {
    return addItem<MultibuttonentryItem, null>('Multibuttonentry.insertAfter', text, options, (...args) =>
      c.elm_multibuttonentry_item_insert_after(this, after, ...args),
    );
  }
}
