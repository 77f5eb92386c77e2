// EFL lets a holder take an object from another without telling that one, which then goes on placing the object,
// takes it back with its next theme, or deletes it. So an object is first taken out of the place that it has.
import { insideCallback } from '../../binding/runtime/closures';
import { isA, isLive, isMade } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Box, Canvas, Grid, Naviframe, Table, Window } from '../generated/classes';
import * as c from '../generated/functions';
import { notPlacing } from '../guards/busy';
import { isPacker } from '../guards/canvas-containers';
import { notInside } from '../guards/tree';
import { keepWorkingPart } from '../guards/working-parts';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';
import { backendName } from './backend';

interface Place {
  holder: Item | Widget;
  part: string | null;
}

/** The part that each object was last given to. EFL cannot tell. */
const places = new WeakMap<EvasObject, Place>();

export const notePlace = (object: EvasObject, holder: Item | Widget, part: string | null): void =>
  void places.set(object, { holder, part });

export const hasNotedPlace = (object: EvasObject): boolean => places.has(object);

const contentOf = ({ holder, part }: Place): EvasObject | null =>
  isA(holder, ClassId.Item)
    ? c.elm_object_item_part_content_get(holder as Item, part)
    : c.part_content(holder as Widget, part);

function setContent({ holder, part }: Place, content: EvasObject | null): void {
  if (isA(holder, ClassId.Item)) c.elm_object_item_part_content_set(holder as Item, part, content);
  else c.elm_object_part_content_set(holder as Widget, part, content);
}

/** EFL cannot tell which parts a holder has, so an empty one is offered a rectangle. A player takes only a video. */
function takesContent(place: Place, canvas: Canvas): boolean {
  if (contentOf(place) || isA(place.holder, ClassId.NaviframeItem) || isA(place.holder, ClassId.Player))
    return true;
  const trial = c.evas_object_rectangle_add(canvas);
  try {
    setContent(place, trial);
    const isTaken = contentOf(place) === trial || c.evas_object_smart_parent_get(trial) !== null;
    if (isTaken) setContent(place, null);
    return isTaken;
  } finally {
    if (isLive(trial)) c.evas_object_del(trial);
  }
}

/** A page's parts are noted once it has been added, and its listeners run before that. */
function placeOnNewPage(object: EvasObject): Place | undefined {
  const view = insideCallback() && backendName() === 'native' && c.elm_object_parent_widget_get(object);
  const nav = view && c.elm_object_parent_widget_get(view);
  if (!nav || !isA(nav, ClassId.Naviframe)) return undefined;
  const holder = c.widget_items(nav).find((page) => c.item_view(page) === view);
  const parts = holder ? ['default', 'prev_btn', 'next_btn'].map((part) => ({ holder, part })) : [];
  return parts.find((place) => contentOf(place) === object);
}

function leavePart(object: EvasObject): void {
  const place = places.get(object) ?? placeOnNewPage(object);
  places.delete(object);
  if (!place || !isLive(place.holder)) return;
  const { holder, part } = place;
  // A page also keeps what its style has no part for, and does not tell.
  const content = contentOf(place) ?? (isA(holder, ClassId.NaviframeItem) ? object : null);
  if (content !== object) return;
  if (isA(holder, ClassId.Item)) c.elm_object_item_part_content_unset(holder as Item, part);
  else c.elm_object_part_content_unset(holder as Widget, part);
}

/** The widget or the Edje object that an Evas container works for, or else that container. */
const containerOf = (packer: EvasObject): EvasObject | null =>
  isMade(packer) ? packer : c.evas_object_smart_parent_get(packer);

function leaveContainer(site: string, object: EvasObject, packer: EvasObject): void {
  notPlacing(site, packer);
  const owner = c.elm_object_parent_widget_get(object);
  if (isResizeObject(object)) c.elm_win_resize_object_del(owner as Window, object);
  else if (owner !== containerOf(packer)) return;
  else if (isA(owner, ClassId.Box)) c.elm_box_unpack(owner as Box, object);
  else if (isA(owner, ClassId.Table)) c.elm_table_unpack(owner as Table, object);
  else if (isA(owner, ClassId.Grid)) c.elm_grid_unpack(owner as Grid, object);
}

/** A window's box is itself content of the window's frame. */
export function isResizeObject(object: EvasObject): boolean {
  const packer = c.evas_object_smart_parent_get(object);
  if (!packer || !isA(packer, ClassId.EvasBox) || isMade(packer)) return false;
  return isA(c.elm_object_parent_widget_get(object), ClassId.Window);
}

/** A list puts its rows' icons in place only as it is laid out. */
const hasPlace = (object: EvasObject): boolean =>
  places.has(object) ||
  c.evas_object_smart_parent_get(object) !== null ||
  isA(c.elm_object_parent_widget_get(object), ClassId.List);

function takeOut(site: string, object: EvasObject): void {
  if (!hasPlace(object)) return;
  const wasVisible = c.evas_object_visible_get(object);
  leavePart(object);
  const packer = isLive(object) ? c.evas_object_smart_parent_get(object) : null;
  if (packer && isPacker(packer)) leaveContainer(site, object, packer);
  if (isLive(object) && backendName() === 'native') c.leave_holder(object);
  if (wasVisible && isLive(object) && !c.evas_object_visible_get(object)) c.evas_object_show(object);
}

/** Before `objects` get new places. */
export function takeAll(site: string, ...objects: (EvasObject | null)[]): void {
  for (const object of objects) if (object && isLive(object)) takeOut(site, object);
}

/** Before `object` gets a cell of `container`, which moves what it has already. */
export function takeIntoCell(site: string, container: EvasObject, object: EvasObject): void {
  const packer = c.evas_object_smart_parent_get(object);
  if (!packer || !isPacker(packer) || containerOf(packer) !== container) takeOut(site, object);
}

/** Before an item or a widget is given `content`. A naviframe passes it on to its top page. */
export function takeIntoPart(
  site: string,
  holder: Item | Widget,
  part: string | null,
  content: EvasObject | null,
): void {
  if (isA(holder, ClassId.Widget)) keepWorkingPart(holder as Widget, part, content);
  if (!content) return;
  const page = isA(holder, ClassId.Naviframe) ? c.elm_naviframe_top_item_get(holder as Naviframe) : null;
  const place = { holder: page ?? holder, part };
  if (hasPlace(content) && contentOf(place) !== content) {
    if (!takesContent(place, c.evas_object_evas_get(content))) return;
    takeOut(site, content);
  }
  places.set(content, place);
}

/** For what a callback gives to `holder`, which may be what it gave before. */
export function takeResult(site: string, holder: EvasObject, object: EvasObject | null): void {
  notInside(site, holder, object);
  if (object && c.elm_object_parent_widget_get(object) !== holder) takeOut(site, object);
}
