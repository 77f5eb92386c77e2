import { EflError } from '../../binding/runtime/errors';
import type { EvasObject } from '../evas/evas-object';
import type { Naviframe, NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';
import { notInside } from './tree';

/** A page that is sliding out still lives, but EFL has unlinked it and would corrupt the stack. */
export function onStack(site: string, page: NaviframeItem): void {
  if (!c.elm_naviframe_items_get(c.elm_object_item_widget_get(page) as Naviframe).includes(page))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: the page has been popped`);
}

export function pageParts(site: string, nav: Naviframe, ...parts: (EvasObject | null)[]): void {
  notInside(site, nav, ...parts);
  if (parts.some((part, index) => part && parts.indexOf(part) !== index))
    throw new RangeError(`${site}: one object cannot fill two parts of a page`);
}

export function pageBeside(
  site: string,
  nav: Naviframe,
  neighbour: NaviframeItem,
  ...parts: (EvasObject | null)[]
): void {
  if (c.elm_object_item_widget_get(neighbour) !== nav)
    throw new RangeError(`${site}: the page belongs to another naviframe`);
  onStack(site, neighbour);
  pageParts(site, nav, ...parts);
}
