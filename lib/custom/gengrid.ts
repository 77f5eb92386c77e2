import * as check from '../../binding/runtime/checks';
import { ClassId } from '../generated/class-ids';
import type { Gengrid, GengridItem } from '../generated/classes';
import { clearRows } from '../rows/clear';
import {
  changeItemClass,
  checkItemClass,
  type Elm_Gen_Item_Class,
  insertWithClass,
  itemClassOf,
  type RowPlace,
  newItemClass,
} from '../rows/item-class';
import { Place } from '../rows/store';

export type Elm_Gengrid_Item_Class<Data = unknown> = Elm_Gen_Item_Class<Data, Gengrid>;
type Select<Data> = ((obj: Gengrid, item: GengridItem<Data>) => void) | null;

function insert<Data>(
  site: string,
  obj: Gengrid,
  given: unknown,
  value: Data,
  func: Select<Data>,
  where: RowPlace,
): GengridItem<Data> {
  const widget = check.object(obj, ClassId.Gengrid, site, 'obj');
  return insertWithClass(site, widget, given, value, func, where) as GengridItem<Data>;
}

export function elm_gengrid_item_append<Data>(
  obj: Gengrid,
  itc: Elm_Gengrid_Item_Class<Data>,
  data: Data,
  func: Select<Data>,
): GengridItem<Data> {
  return insert('elm_gengrid_item_append', obj, itc, data, func, { place: Place.last });
}

export function elm_gengrid_item_prepend<Data>(
  obj: Gengrid,
  itc: Elm_Gengrid_Item_Class<Data>,
  data: Data,
  func: Select<Data>,
): GengridItem<Data> {
  return insert('elm_gengrid_item_prepend', obj, itc, data, func, { place: Place.first });
}

export function elm_gengrid_item_insert_before<Data>(
  obj: Gengrid,
  itc: Elm_Gengrid_Item_Class<Data>,
  data: Data,
  before: GengridItem,
  func: Select<Data>,
): GengridItem<Data> {
  return insert('elm_gengrid_item_insert_before', obj, itc, data, func, {
    place: Place.before,
    relative: before,
  });
}

export function elm_gengrid_item_insert_after<Data>(
  obj: Gengrid,
  itc: Elm_Gengrid_Item_Class<Data>,
  data: Data,
  after: GengridItem,
  func: Select<Data>,
): GengridItem<Data> {
  return insert('elm_gengrid_item_insert_after', obj, itc, data, func, {
    place: Place.after,
    relative: after,
  });
}

export function elm_gengrid_item_sorted_insert<Data>(
  obj: Gengrid,
  itc: Elm_Gengrid_Item_Class<Data>,
  data: Data,
  compare: (a: GengridItem<Data>, b: GengridItem<Data>) => number,
  func: Select<Data>,
): GengridItem<Data> {
  return insert('elm_gengrid_item_sorted_insert', obj, itc, data, func, { place: Place.sorted, compare });
}

export function elm_gengrid_clear(obj: Gengrid): void {
  clearRows(check.object(obj, ClassId.Gengrid, 'elm_gengrid_clear', 'obj'));
}

export function elm_gengrid_item_class_new<Data = unknown>(): Elm_Gengrid_Item_Class<Data> {
  return newItemClass();
}

// The garbage collector frees a class, and its items keep it for as long as they need it.

export function elm_gengrid_item_class_free<Data>(itc: Elm_Gengrid_Item_Class<Data>): void {
  checkItemClass('elm_gengrid_item_class_free', itc);
}

export function elm_gengrid_item_class_ref<Data>(itc: Elm_Gengrid_Item_Class<Data>): void {
  checkItemClass('elm_gengrid_item_class_ref', itc);
}

export function elm_gengrid_item_class_unref<Data>(itc: Elm_Gengrid_Item_Class<Data>): void {
  checkItemClass('elm_gengrid_item_class_unref', itc);
}

export function elm_gengrid_item_item_class_get(it: GengridItem): Elm_Gengrid_Item_Class | null {
  return itemClassOf(check.object(it, ClassId.GengridItem, 'elm_gengrid_item_item_class_get', 'it'));
}

export function elm_gengrid_item_item_class_update<Data>(
  it: GengridItem,
  itc: Elm_Gengrid_Item_Class<Data>,
): void {
  const site = 'elm_gengrid_item_item_class_update';
  changeItemClass(site, check.object(it, ClassId.GengridItem, site, 'it'), itc);
}
