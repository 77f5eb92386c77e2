import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { MultibuttonentryBase } from '../generated/classes/multibuttonentry';
import * as c from '../generated/functions';
import type { MultibuttonentryItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import { plainText } from '../views/plain-text';

export type CountFormat = (count: number) => string;

const summaryOf = /* @__PURE__ */ attached((): { format: CountFormat | null } => ({ format: null }));

/**
 * An entry that turns each finished word or address into a button.
 *
 * @example
 * const to = new Multibuttonentry(parent, { text: 'To:' });
 * to.addFilter((text) => text.includes('@'));
 * to.append('ada@example.org');
 */
export class Multibuttonentry extends MultibuttonentryBase {
  /** Gives the text that stands for the items left out while it is not `expanded`. Null gives `+3` and the like. */
  get countFormat(): CountFormat | null {
    return summaryOf(this).format;
  }

  set countFormat(format: CountFormat | null) {
    const site = 'Multibuttonentry.countFormat';
    if (format !== null) check.callback(format, site, 'the format');
    c.elm_multibuttonentry_format_function_set(
      this,
      format && ((count) => plainText.toC(format(count), site)),
    );
    summaryOf(this).format = format;
  }

  /** Refuses each new item whose text `filter` gives false for. Gives the function that removes it. */
  addFilter(filter: (text: string) => boolean): () => void {
    check.callback(filter, 'Multibuttonentry.addFilter', 'filter');
    const onItem = (_: Multibuttonentry, markup: string) => filter(plainText.toClass(markup));
    c.elm_multibuttonentry_item_filter_append(this, onItem);
    return () => void (this.deleted || c.elm_multibuttonentry_item_filter_remove(this, onItem));
  }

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
