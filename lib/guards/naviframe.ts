import { EflError } from '../../binding/runtime/errors';
import type { EvasObject } from '../evas/evas-object';
import type { Item, Naviframe, NaviframeItem } from '../generated/classes';
import { isSlidingOut, stackOf } from '../navigation/page-stack';
import { ownItem } from './items';
import { notInside } from './tree';

/** A page that is sliding out still lives, but EFL has unlinked it, and will use it again when it is out. */
export function notSlidingOut(site: string, item: Item): void {
  if (isSlidingOut(item)) throw new EflError('ERR_EFL_INVALID_STATE', `${site}: the page has been popped`);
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
  ownItem(site, nav, neighbour);
  notSlidingOut(site, neighbour);
  if (stackOf(nav).rising.has(neighbour))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: not while that page is being promoted`);
  pageParts(site, nav, ...parts);
}
