import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Slideshow, SlideshowItem } from '../generated/classes';
import { activityOf } from '../items/activity';
import { insertRow, type NewRow } from '../rows/insert';
import { nativeStyle, Place, type RowKind } from '../rows/store';

export interface Elm_Slideshow_Item_Class<Data = unknown> {
  func: {
    get: (data: Data, obj: Slideshow) => EvasObject | null;
    /** Called with a view that has left the cache, just before it is deleted. */
    del?: ((data: Data, view: EvasObject) => void) | null;
  };
}

function insert<Data>(
  site: string,
  obj: Slideshow,
  itc: Elm_Slideshow_Item_Class<Data>,
  value: Data,
  where: Pick<NewRow, 'place' | 'compare'>,
): SlideshowItem {
  check.object(obj, ClassId.Slideshow, site, 'obj');
  check.record(itc, site, 'itc');
  check.record(itc.func, site, 'itc.func');
  const { get, del } = itc.func;
  check.callback(get, site, 'itc.func.get');
  if (del != null) check.callback(del, site, 'itc.func.del');
  const kind: RowKind = {
    widget: obj,
    activity: activityOf(obj),
    content: (data) => get(data as Data, obj),
    discard: (data, view) => del?.(data as Data, view),
  };
  return insertRow(site, { ...where, kind, value, style: nativeStyle(null) }) as SlideshowItem;
}

export function elm_slideshow_item_add<Data>(
  obj: Slideshow,
  itc: Elm_Slideshow_Item_Class<Data>,
  data: Data,
): SlideshowItem {
  return insert('elm_slideshow_item_add', obj, itc, data, { place: Place.last });
}

export function elm_slideshow_item_sorted_insert<Data>(
  obj: Slideshow,
  itc: Elm_Slideshow_Item_Class<Data>,
  data: Data,
  compare: (a: SlideshowItem, b: SlideshowItem) => number,
): SlideshowItem {
  return insert('elm_slideshow_item_sorted_insert', obj, itc, data, { place: Place.sorted, compare });
}
