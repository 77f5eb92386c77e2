import * as check from '../../binding/runtime/checks';
import { isA } from '../../binding/runtime/handles';
import { assignProps, type Props } from '../core/construct';
import { setUp } from '../core/hooks';
import { ClassId } from '../generated/class-ids';
import { RotaryMenuBase } from '../generated/classes/rotary-menu';
import * as c from '../generated/functions';
import type { RotaryItem } from './rotary-item';

export type RotaryItemOptions = Omit<Props<RotaryItem>, 'text'>;

/** The two widgets have the same item functions under different names. */
function call<Args extends unknown[], Result>(
  menu: RotaryMenu,
  forSelector: (menu: never, ...args: Args) => Result,
  forMoreOption: (menu: never, ...args: Args) => Result,
  ...args: Args
): Result {
  return (isA(menu, ClassId.MoreOption) ? forMoreOption : forSelector)(menu as never, ...args);
}

/** A bad option leaves no item, and deletes no icon. */
function filled(item: RotaryItem, text: string, options: RotaryItemOptions): RotaryItem {
  try {
    check.record(options, 'RotaryItem', 'options');
    const { icon, ...others } = options;
    assignProps(item, { ...others, text, icon });
    return item;
  } catch (error) {
    item.delete();
    throw error;
  }
}

/**
 * What `RotarySelector` and `MoreOption` share: a ring of items, eleven to a page.
 *
 * @example
 * const menu: RotaryMenu = new RotarySelector(parent);
 * menu.on('item,selected', (item) => console.log(item.text));
 */
export class RotaryMenu extends RotaryMenuBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    c.evas_object_smart_callback_add<RotaryMenu, RotaryItem | null>(this, 'item,clicked', (_, item) =>
      item?.onClick?.(item),
    );
  }

  get items(): RotaryItem[] {
    return call(this, c.eext_rotary_selector_items_get, c.eext_more_option_items_get);
  }

  append(text: string, options: RotaryItemOptions = {}): RotaryItem {
    return filled(
      call(this, c.eext_rotary_selector_item_append, c.eext_more_option_item_append),
      text,
      options,
    );
  }

  prepend(text: string, options: RotaryItemOptions = {}): RotaryItem {
    return filled(
      call(this, c.eext_rotary_selector_item_prepend, c.eext_more_option_item_prepend),
      text,
      options,
    );
  }

  insertAfter(after: RotaryItem, text: string, options: RotaryItemOptions = {}): RotaryItem {
    const item = call(
      this,
      c.eext_rotary_selector_item_insert_after,
      c.eext_more_option_item_insert_after,
      after,
    );
    return filled(item, text, options);
  }

  insertBefore(before: RotaryItem, text: string, options: RotaryItemOptions = {}): RotaryItem {
    const item = call(
      this,
      c.eext_rotary_selector_item_insert_before,
      c.eext_more_option_item_insert_before,
      before,
    );
    return filled(item, text, options);
  }

  /** Deletes every item. */
  clear(): void {
    call(this, c.eext_rotary_selector_items_clear, c.eext_more_option_items_clear);
  }
}
