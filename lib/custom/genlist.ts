import * as check from '../../binding/runtime/checks';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Combobox, Genlist, GenlistItem } from '../generated/classes';
import { Elm_Genlist_Item_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import { activityOf, callDepth, whileDrawing } from '../items/activity';
import { deleteLater } from '../items/deletion';
import { walk } from '../items/walk';
import { clearRows } from '../rows/clear';
import { listOfCombobox, refilter } from '../rows/filter';
import {
  changeItemClass,
  checkItemClass,
  type Elm_Gen_Item_Class,
  filterKeyOf,
  insertWithClass,
  itemClassOf,
  type RowPlace,
  newItemClass,
} from '../rows/item-class';
import { Place } from '../rows/store';

export type Elm_Genlist_Item_Class<Data = unknown> = Elm_Gen_Item_Class<Data, Genlist>;
type Select<Data> = ((obj: Genlist, item: GenlistItem<Data>) => void) | null;

/** As in C, a combobox stands for its list. */
const listOf = (site: string, obj: Genlist | Combobox): Genlist =>
  isA(obj, ClassId.Combobox)
    ? listOfCombobox(check.object(obj as Combobox, ClassId.Combobox, site, 'obj'))
    : check.object(obj as Genlist, ClassId.Genlist, site, 'obj');

function insert<Data>(
  site: string,
  obj: Genlist | Combobox,
  given: unknown,
  value: Data,
  func: Select<Data>,
  where: RowPlace,
): GenlistItem<Data> {
  const widget = listOf(site, obj);
  Elm_Genlist_Item_Type_values.check(where.type as c.Elm_Genlist_Item_Type, site, 'type');
  return insertWithClass(site, widget, given, value, func, where) as GenlistItem<Data>;
}

export function elm_genlist_item_append<Data>(
  obj: Genlist | Combobox,
  itc: Elm_Genlist_Item_Class<Data>,
  data: Data,
  parent: GenlistItem | null,
  type: c.Elm_Genlist_Item_Type,
  func: Select<Data>,
): GenlistItem<Data> {
  return insert('elm_genlist_item_append', obj, itc, data, func, { place: Place.last, parent, type });
}

export function elm_genlist_item_prepend<Data>(
  obj: Genlist | Combobox,
  itc: Elm_Genlist_Item_Class<Data>,
  data: Data,
  parent: GenlistItem | null,
  type: c.Elm_Genlist_Item_Type,
  func: Select<Data>,
): GenlistItem<Data> {
  return insert('elm_genlist_item_prepend', obj, itc, data, func, { place: Place.first, parent, type });
}

export function elm_genlist_item_insert_before<Data>(
  obj: Genlist | Combobox,
  itc: Elm_Genlist_Item_Class<Data>,
  data: Data,
  parent: GenlistItem | null,
  before: GenlistItem,
  type: c.Elm_Genlist_Item_Type,
  func: Select<Data>,
): GenlistItem<Data> {
  return insert('elm_genlist_item_insert_before', obj, itc, data, func, {
    place: Place.before,
    parent,
    relative: before,
    type,
  });
}

export function elm_genlist_item_insert_after<Data>(
  obj: Genlist | Combobox,
  itc: Elm_Genlist_Item_Class<Data>,
  data: Data,
  parent: GenlistItem | null,
  after: GenlistItem,
  type: c.Elm_Genlist_Item_Type,
  func: Select<Data>,
): GenlistItem<Data> {
  return insert('elm_genlist_item_insert_after', obj, itc, data, func, {
    place: Place.after,
    parent,
    relative: after,
    type,
  });
}

export function elm_genlist_item_sorted_insert<Data>(
  obj: Genlist | Combobox,
  itc: Elm_Genlist_Item_Class<Data>,
  data: Data,
  parent: GenlistItem | null,
  type: c.Elm_Genlist_Item_Type,
  compare: (a: GenlistItem<Data>, b: GenlistItem<Data>) => number,
  func: Select<Data>,
): GenlistItem<Data> {
  return insert('elm_genlist_item_sorted_insert', obj, itc, data, func, {
    place: Place.sorted,
    parent,
    type,
    compare,
  });
}

export function elm_genlist_clear(obj: Genlist | Combobox): void {
  clearRows(listOf('elm_genlist_clear', obj));
}

export function elm_genlist_item_subitems_clear(it: GenlistItem): void {
  const list = c.elm_object_item_widget_get(
    check.object(it, ClassId.GenlistItem, 'elm_genlist_item_subitems_clear', 'it'),
  );
  // EFL expects it from `contracted`. In any other callback it may be about to use one of the subitems.
  const allowed = c.elm_genlist_item_expanded_get(it) || activityOf(list).drawing > 0 ? 0 : 1;
  if (callDepth(list) > allowed) deleteLater(list, c.elm_genlist_item_subitems_get(it));
  else whileDrawing(list, () => c.raw_elm_genlist_item_subitems_clear(it));
}

/** Filters every item before it returns. `key`, any value but null, goes to each class's `filter_get`. */
export function elm_genlist_filter_set(obj: Genlist | Combobox, key: unknown): void {
  const site = 'elm_genlist_filter_set';
  const list = listOf(site, obj);
  filterKeyOf(list).key = key ?? null;
  refilter(site, list, obj);
}

/** EFL's own iterator crashes on an item that is not laid out yet. */
export function elm_genlist_filter_iterator_new(obj: Genlist | Combobox): GenlistItem[] {
  const list = listOf('elm_genlist_filter_iterator_new', obj);
  return walk(c.elm_genlist_first_item_get(list), c.elm_genlist_item_next_get);
}

export function elm_genlist_item_class_new<Data = unknown>(): Elm_Genlist_Item_Class<Data> {
  return newItemClass();
}

// The garbage collector frees a class, and its items keep it for as long as they need it.

export function elm_genlist_item_class_free<Data>(itc: Elm_Genlist_Item_Class<Data>): void {
  checkItemClass('elm_genlist_item_class_free', itc);
}

export function elm_genlist_item_class_ref<Data>(itc: Elm_Genlist_Item_Class<Data>): void {
  checkItemClass('elm_genlist_item_class_ref', itc);
}

export function elm_genlist_item_class_unref<Data>(itc: Elm_Genlist_Item_Class<Data>): void {
  checkItemClass('elm_genlist_item_class_unref', itc);
}

export function elm_genlist_item_item_class_get(it: GenlistItem): Elm_Genlist_Item_Class | null {
  return itemClassOf(check.object(it, ClassId.GenlistItem, 'elm_genlist_item_item_class_get', 'it'));
}

export function elm_genlist_item_item_class_update<Data>(
  it: GenlistItem,
  itc: Elm_Genlist_Item_Class<Data>,
): void {
  const site = 'elm_genlist_item_item_class_update';
  changeItemClass(site, check.object(it, ClassId.GenlistItem, site, 'it'), itc);
}
