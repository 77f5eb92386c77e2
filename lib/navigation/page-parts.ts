// A page goes on watching an object that another page took. The first of them to go then removes the other's callback,
// and leaves its own.
import { attached, isA, isLive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Naviframe } from '../generated/classes';
import * as c from '../generated/functions';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';

/** Where an object was last put in a page. */
const placeOf = /* @__PURE__ */ attached((): { page?: Item; part?: string | null } => ({}));

export function notePlace(object: EvasObject, page: Item, part: string | null): void {
  Object.assign(placeOf(object), { page, part });
}

export function leavePage(object: EvasObject): void {
  const { page, part = null } = placeOf(object);
  if (!page || !isLive(page)) return;
  // A page also keeps what its style has no part for, and does not tell.
  const shown = c.elm_object_item_part_content_get(page, part);
  if (!shown || shown === object) c.elm_object_item_part_content_unset(page, part);
}

/** For what an item or a widget is about to be given. A naviframe passes it on to its top page. */
export function inOnePage(
  _site: string,
  holder: Item | Widget,
  part: string | null,
  content: EvasObject | null,
): void {
  const page = isA(holder, ClassId.Naviframe)
    ? c.elm_naviframe_top_item_get(holder as Naviframe)
    : (holder as Item);
  if (!content || !page || !isA(page, ClassId.NaviframeItem)) return;
  if (c.elm_object_item_part_content_get(page, part) === content) return;
  leavePage(content);
  notePlace(content, page, part);
}
