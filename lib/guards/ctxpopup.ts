import { EflError } from '../../binding/runtime/errors';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import type { Ctxpopup, CtxpopupItem } from '../generated/classes';
import * as c from '../generated/functions';
import { ownItem } from './items';
import { notInside } from './tree';

export function rowBeside(site: string, menu: Ctxpopup, row: CtxpopupItem, icon: EvasObject | null): void {
  ownItem(site, menu, row);
  if (backendName() === 'native' && c.ctxpopup_item_lost_row(row))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: that item's row went when its icon did`);
  notInside(site, menu, icon);
}
