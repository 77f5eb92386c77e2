import * as check from '../../binding/runtime/checks';
import { assignProps, type Props } from '../core/construct';
import { plainText } from '../views/plain-text';
import type { Item } from '../widgets/item';

/** What a method that makes an item takes: any of the item's writable properties, and its callback. */
export type ItemOptions<Made extends Item> = Props<Made> & {
  /** Called each time the item is chosen. */
  onSelect?: (item: Made) => unknown;
};

type Add<Made, Refused> = (
  markup: string,
  func: ((widget: unknown, item: Made) => void) | null,
) => Made | Refused;

/** Makes an item with `add` and gives it the options. A bad option leaves no item behind. */
export function addItem<Made extends Item, Refused extends null = never>(
  site: string,
  text: string,
  options: NoInfer<ItemOptions<Made>>,
  add: Add<Made, Refused>,
): Made | Refused {
  check.record(options, site, 'options');
  const { onSelect, ...props } = options;
  if (onSelect !== undefined) check.callback(onSelect, site, 'onSelect');
  // Some widgets select their first item while making it, before it has its data.
  let ready = false;
  let selectedEarly = false;
  const select = (_: unknown, item: Made) => (ready ? onSelect?.(item) : (selectedEarly = true));
  const markup = plainText.toC(text, site);
  const item = add(markup, onSelect ? select : null);
  if (!item) return item;
  try {
    // Some items read their text back from a part that has decoded it.
    if (markup !== text && item.text !== text) item.text = text;
    assignProps(item, props);
  } catch (error) {
    item.delete();
    throw error;
  }
  ready = true;
  if (selectedEarly && !item.deleted) onSelect?.(item);
  return item;
}
