import { EflError } from '../../binding/runtime/errors';
import { type Handle, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';

/** These widgets keep a deleted item in their lists, and crash on it later. */
export function deletableAlone(site: string, item: Handle): void {
  if ([ClassId.ColorselectorItem, ClassId.DayselectorItem, ClassId.CalendarItem].some((id) => isA(item, id))) {
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: this kind of item is deleted only by its widget`);
  }
}
