import type { EvasObject } from '../evas/evas-object';
import type { Ctxpopup, CtxpopupItem } from '../generated/classes';
import { ownItem } from './items';
import { notInside } from './tree';

export function rowBeside(site: string, menu: Ctxpopup, row: CtxpopupItem, icon: EvasObject | null): void {
  ownItem(site, menu, row);
  notInside(site, menu, icon);
}
