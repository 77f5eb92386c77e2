import { EflError } from '../../binding/runtime/errors';
import { popupItemsOf } from '../custom/popup';
import type { Popup } from '../generated/classes';
import * as c from '../generated/functions';

/** EFL rebuilds the scroller, and deletes the rows that were in it from under their items. */
export function scrollableBeforeItems(site: string, popup: Popup, scrollable: boolean): void {
  if (popupItemsOf(popup).size > 0 && scrollable !== c.elm_popup_scrollable_get(popup))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: set it before the popup has items`);
}
