import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { ClassId } from '../generated/class-ids';
import type * as efl from '../generated/classes';
import * as c from '../generated/functions';
import { addedStates } from '../guards/items';
import { callDepth, whileDrawing } from '../items/activity';
import { itemData } from '../items/data';
import { clearItems } from '../items/deletion';
import { walk } from '../items/walk';
import { markupToText } from '../views/plain-text';

function clearWidget<Owner extends efl.Widget>(
  site: string,
  obj: Owner,
  classId: number,
  clear: (obj: Owner) => void,
): void {
  clearItems(obj, c.widget_items(check.object(obj, classId, site, 'obj')), () => clear(obj));
}

/** Where EFL's own loop skips every other item, because each also takes itself out of the list. */
function clearOneByOne(obj: efl.Widget, items: readonly efl.Item[]): void {
  clearItems(obj, items, () => items.forEach((item) => item.deleted || c.raw_elm_object_item_del(item)));
}

export function elm_list_clear(obj: efl.List): void {
  clearWidget('elm_list_clear', obj, ClassId.List, c.raw_elm_list_clear);
}

export function elm_hoversel_clear(obj: efl.Hoversel): void {
  clearOneByOne(obj, c.widget_items(check.object(obj, ClassId.Hoversel, 'elm_hoversel_clear', 'obj')));
}

export function elm_slideshow_clear(obj: efl.Slideshow): void {
  clearWidget('elm_slideshow_clear', obj, ClassId.Slideshow, c.raw_elm_slideshow_clear);
}

export function elm_multibuttonentry_clear(obj: efl.Multibuttonentry): void {
  clearWidget('elm_multibuttonentry_clear', obj, ClassId.Multibuttonentry, c.raw_elm_multibuttonentry_clear);
}

/** Deletes the items of the current level. */
export function elm_index_item_clear(obj: efl.Index): void {
  const site = 'elm_index_item_clear';
  if (c.elm_index_item_level_get(check.object(obj, ClassId.Index, site, 'obj')) === 0)
    return clearWidget(site, obj, ClassId.Index, c.raw_elm_index_item_clear);
  // EFL does not say which level an item has, so these cannot be set aside for later.
  if (callDepth(obj) > 0 && c.elm_index_selected_item_get(obj, 1))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: an item of this level is being selected`);
  whileDrawing(obj, () => c.raw_elm_index_item_clear(obj));
}

export function elm_index_item_find(obj: efl.Index, value: unknown): efl.IndexItem | null {
  const items = c.widget_items(check.object(obj, ClassId.Index, 'elm_index_item_find', 'obj'));
  return (items.find((item) => itemData(item) === value) as efl.IndexItem | undefined) ?? null;
}

export function elm_menu_item_subitems_clear(it: efl.MenuItem): void {
  check.object(it, ClassId.MenuItem, 'elm_menu_item_subitems_clear', 'it');
  clearItems(c.elm_object_item_widget_get(it), c.elm_menu_item_subitems_get(it), () =>
    c.raw_elm_menu_item_subitems_clear(it),
  );
}

// For these two, EFL's own list holds its private records, not items.

export function elm_toolbar_items_get(obj: efl.Toolbar): efl.ToolbarItem[] {
  check.object(obj, ClassId.Toolbar, 'elm_toolbar_items_get', 'obj');
  return walk(c.elm_toolbar_first_item_get(obj), c.elm_toolbar_item_next_get);
}

export function elm_diskselector_items_get(obj: efl.Diskselector): efl.DiskselectorItem[] {
  check.object(obj, ClassId.Diskselector, 'elm_diskselector_items_get', 'obj');
  return walk(c.elm_diskselector_first_item_get(obj), c.elm_diskselector_item_next_get);
}

export function elm_diskselector_clear(obj: efl.Diskselector): void {
  check.object(obj, ClassId.Diskselector, 'elm_diskselector_clear', 'obj');
  clearOneByOne(obj, elm_diskselector_items_get(obj));
}

export function elm_multibuttonentry_item_data_set(it: efl.MultibuttonentryItem, value: unknown): void {
  check.object(it, ClassId.MultibuttonentryItem, 'elm_multibuttonentry_item_data_set', 'it');
  c.elm_object_item_data_set(it, value);
}

export function elm_multibuttonentry_item_data_get(it: efl.MultibuttonentryItem): unknown {
  return itemData(check.object(it, ClassId.MultibuttonentryItem, 'elm_multibuttonentry_item_data_get', 'it'));
}

export function elm_segment_control_item_del_at(obj: efl.SegmentControl, index: number): void {
  const site = 'elm_segment_control_item_del_at';
  check.object(obj, ClassId.SegmentControl, site, 'obj');
  c.elm_segment_control_item_get(obj, check.int(index, 0, 2 ** 31 - 1, site, 'index'))?.delete();
}

/** EFL's own search crashes on an item with no label. */
export function elm_toolbar_item_find_by_label(obj: efl.Toolbar, label: string): efl.ToolbarItem | null {
  const site = 'elm_toolbar_item_find_by_label';
  check.object(obj, ClassId.Toolbar, site, 'obj');
  const text = markupToText(check.string(label, site, 'label'));
  return (
    c
      .elm_toolbar_items_get(obj)
      .find((item) => c.elm_object_item_text_get(item) === label || item.text === text) ?? null
  );
}

export function elm_toolbar_item_state_add(
  it: efl.ToolbarItem,
  icon: string | null,
  label: string | null,
  func: c.Elm_Toolbar_Item_Cb | null,
): efl.ToolbarItemState {
  const state = c.raw_elm_toolbar_item_state_add(it, icon, label, func);
  addedStates(it).add(state);
  return state;
}

/** EFL selects an item that is told to be unselected while it already is. */
export function elm_diskselector_item_selected_set(it: efl.DiskselectorItem, on: boolean): void {
  if (on !== false || c.elm_diskselector_item_selected_get(it))
    c.raw_elm_diskselector_item_selected_set(it, on);
}
