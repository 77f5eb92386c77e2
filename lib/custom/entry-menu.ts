import * as closures from '../../binding/runtime/closures';
import { attached, release, releaseWith } from '../../binding/runtime/handles';
import type { Elm_Entry_Context_Menu_Cb, Elm_Icon_Type } from '../generated/c-types';
import type { EntryMenuItem } from '../generated/classes';
import * as c from '../generated/functions';
import type { Entry } from '../widgets/entry';

// An item reaches JavaScript only when it is chosen, and EFL frees it without notice.
const chosenItems = /* @__PURE__ */ attached(() => new Set<EntryMenuItem>());

export function elm_entry_context_menu_item_add(
  obj: Entry,
  label: string,
  icon_file: string | null,
  icon_type: Elm_Icon_Type,
  func: Elm_Entry_Context_Menu_Cb | null,
): void {
  const tracked: Elm_Entry_Context_Menu_Cb = (entry, item) => {
    chosenItems(entry).add(item);
    releaseWith(item, entry);
    func?.(entry, item);
  };
  c.raw_elm_entry_context_menu_item_add(
    obj,
    label,
    icon_file,
    icon_type,
    typeof func === 'function' ? tracked : func,
  );
}

export function elm_entry_context_menu_clear(obj: Entry): void {
  c.raw_elm_entry_context_menu_clear(obj);
  closures.removeAll(obj, 'menu');
  chosenItems(obj).forEach(release);
  chosenItems(obj).clear();
}

export const elm_scrolled_entry_context_menu_item_add = elm_entry_context_menu_item_add;
export const elm_scrolled_entry_context_menu_clear = elm_entry_context_menu_clear;
