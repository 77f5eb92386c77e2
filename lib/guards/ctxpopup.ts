import { EflError } from '../../binding/runtime/errors';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import type { Ctxpopup, CtxpopupItem } from '../generated/classes';
import * as c from '../generated/functions';
import { ownItem } from './items';
import { holds, notInside } from './tree';

export function rowBeside(site: string, menu: Ctxpopup, row: CtxpopupItem, icon: EvasObject | null): void {
  ownItem(site, menu, row);
  if (backendName() === 'native' && c.ctxpopup_item_lost_row(row))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: that item's row went when its icon did`);
  rowIcon(site, menu, icon);
}

/** A ctxpopup hides when its hover parent is resized, which an icon is in the middle of its row's layout. */
export function rowIcon(site: string, menu: Ctxpopup, icon: EvasObject | null): void {
  notInside(site, menu, icon);
  if (icon && holds(icon, c.elm_ctxpopup_hover_parent_get(menu)))
    throw new RangeError(`${site}: an item's icon cannot be the hover parent`);
}

/** The first row deletes the content, and a ctxpopup goes with its hover parent. */
export function outlivesContent(site: string, menu: Ctxpopup): void {
  const content = c.elm_object_part_content_get(menu, null);
  if (content && holds(content, c.elm_ctxpopup_hover_parent_get(menu)))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: an item would replace the hover parent`);
}
