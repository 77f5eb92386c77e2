import { EflError } from '../../binding/runtime/errors';
import { type Handle, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Toolbar, ToolbarItem } from '../generated/classes';
import * as c from '../generated/functions';

function isMoreItem(item: Handle): boolean {
  const toolbar = isA(item, ClassId.ToolbarItem) && c.item_widget(item as ToolbarItem);
  return Boolean(toolbar) && c.elm_toolbar_more_item_get(toolbar as Toolbar) === item;
}

/** These widgets keep a deleted item in their lists, and crash on it later. */
export function deletableAlone(site: string, item: Handle): void {
  if (
    [ClassId.ColorselectorItem, ClassId.DayselectorItem, ClassId.CalendarItem].some((id) => isA(item, id)) ||
    isMoreItem(item)
  ) {
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: this kind of item is deleted only by its widget`);
  }
}

/** A toolbar keeps that item outside its list of items. */
export function notMoreItem(site: string, item: ToolbarItem): void {
  if (isMoreItem(item)) throw new RangeError(`${site}: nothing can be inserted beside the More item`);
}
