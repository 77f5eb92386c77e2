import { attached } from '../../binding/runtime/handles';
import type { Combobox, Genlist } from '../generated/classes';
import * as c from '../generated/functions';
import { notDroppingRow } from '../guards/busy';
import { notDrawing } from '../guards/items';
import { clearingOf } from './clear';

/** The genlist that holds a combobox's choices. */
export const listOfCombobox = /* @__PURE__ */ attached((combobox: Combobox) => c.combobox_list(combobox));

/** Asks each row's kind again whether the row is shown. */
export function refilter(site: string, list: Genlist, through: Genlist | Combobox = list): void {
  notDrawing(site, list);
  notDroppingRow(site, list);
  // Clearing makes EFL forget that there is a filter.
  if (through === list) clearingOf(list).after = () => c.rows_filter(list, list);
  c.rows_filter(through, list);
}
