import type { EvasObject } from '../evas/evas-object';
import type { Ctxpopup, CtxpopupItem } from '../generated/classes';
import * as c from '../generated/functions';
import { notInside } from './tree';

export function rowBeside(site: string, menu: Ctxpopup, row: CtxpopupItem, icon: EvasObject | null): void {
  if (c.elm_object_item_widget_get(row) !== menu)
    throw new RangeError(`${site}: the item belongs to another Ctxpopup`);
  notInside(site, menu, icon);
}
