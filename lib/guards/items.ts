import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';
import type { Item } from '../widgets/item';
import { notInside } from './tree';

/** EFL would link one widget's items into another's list. */
export function ownItem(site: string, widget: EvasObject, ...items: (Item | null)[]): void {
  if (items.some((item) => item && c.elm_object_item_widget_get(item) !== widget))
    throw new RangeError(`${site}: the item belongs to another widget`);
}

/** An item cannot show its own widget, or anything that holds it. */
export function notAroundItem(site: string, item: Item, content: EvasObject | null): void {
  if (content) notInside(site, c.elm_object_item_widget_get(item), content);
}
