import type { EvasObject } from '../evas/evas-object';
import type { Naviframe, NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';

/** Inline in C: a page with no title area. */
export function elm_naviframe_item_simple_push(obj: Naviframe, content: EvasObject | null): NaviframeItem {
  const page = c.elm_naviframe_item_push(obj, null, null, null, content, null);
  c.elm_naviframe_item_title_enabled_set(page, false, false);
  return page;
}
