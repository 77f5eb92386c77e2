import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Ctxpopup, CtxpopupItem, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { refuseInternal } from './canvas';
import { ownItem } from './items';
import { holds, notInside } from './tree';

export function rowBeside(site: string, menu: Ctxpopup, row: CtxpopupItem, icon: EvasObject | null): void {
  ownItem(site, menu, row);
  if (backendName() === 'native' && c.ctxpopup_item_lost_row(row))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: that item's row went when its icon did`);
  notInside(site, menu, icon);
}

/** The first row deletes the content, and a ctxpopup goes with its hover parent. */
export function outlivesContent(site: string, menu: Ctxpopup): void {
  const content = c.elm_object_part_content_get(menu, null);
  if (content && holds(content, c.elm_ctxpopup_hover_parent_get(menu)))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: an item would replace the hover parent`);
}

/** The content of a ctxpopup that has items is the list that draws them. */
export function notRowsOfMenu(site: string, widget: Widget, part: string | null): void {
  if (!isA(widget, ClassId.Ctxpopup) || !c.elm_ctxpopup_first_item_get(widget as Ctxpopup)) return;
  if (c.elm_object_part_content_get(widget, part) === c.elm_object_part_content_get(widget, null))
    refuseInternal(site);
}
