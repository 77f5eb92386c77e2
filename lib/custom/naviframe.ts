import * as check from '../../binding/runtime/checks';
import { isA } from '../../binding/runtime/handles';
import { hasNotedPlace, notePlace } from '../core/handover';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Naviframe_Item_Pop_Cb } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Naviframe, NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';
import { notSlidingOut } from '../guards/naviframe';
import { isSlidingOut, naviframeOf, pageState, stackOf } from '../navigation/page-stack';

// These keep C's meaning, and tell the page stack what EFL is doing.

type Part = EvasObject | null;
export type PageArguments = [
  title_label: string | null,
  prev_btn: Part,
  next_btn: Part,
  content: Part,
  item_style: string | null,
];

function addPage(
  nav: Naviframe,
  [, prev_btn, next_btn, content]: PageArguments,
  add: () => NaviframeItem,
): NaviframeItem {
  const page = isA(nav, ClassId.Naviframe) ? stackOf(nav).change(add) : add();
  for (const [part, object] of Object.entries({ prev_btn, next_btn, default: content }))
    if (object && !hasNotedPlace(object)) notePlace(object, page, part);
  stackOf(nav).add(page);
  return page;
}

export function elm_naviframe_item_push(obj: Naviframe, ...page: PageArguments): NaviframeItem {
  const covered = c.elm_naviframe_top_item_get(
    check.object(obj, ClassId.Naviframe, 'elm_naviframe_item_push', 'obj'),
  );
  const added = addPage(obj, page, () => c.raw_elm_naviframe_item_push(obj, ...page));
  if (covered) stackOf(obj).pushed(added);
  return added;
}

export function elm_naviframe_item_insert_before(
  obj: Naviframe,
  before: NaviframeItem,
  ...page: PageArguments
): NaviframeItem {
  return addPage(obj, page, () => c.raw_elm_naviframe_item_insert_before(obj, before, ...page));
}

export function elm_naviframe_item_insert_after(
  obj: Naviframe,
  after: NaviframeItem,
  ...page: PageArguments
): NaviframeItem {
  const added = addPage(obj, page, () => c.raw_elm_naviframe_item_insert_after(obj, after, ...page));
  stackOf(obj).interrupted(after);
  return added;
}

/** Inline in C: a page with no title area. */
export function elm_naviframe_item_simple_push(obj: Naviframe, content: EvasObject | null): NaviframeItem {
  const page = elm_naviframe_item_push(obj, null, null, null, content, null);
  c.elm_naviframe_item_title_enabled_set(page, false, false);
  return page;
}

export function elm_naviframe_item_pop_to(it: NaviframeItem): void {
  const site = 'elm_naviframe_item_pop_to';
  check.handle(it, ClassId.NaviframeItem, site, 'it');
  notSlidingOut(site, it);
  const stack = stackOf(naviframeOf(it));
  if (stack.isInterrupted)
    return queueMicrotask(() => it.deleted || isSlidingOut(it) || elm_naviframe_item_pop_to(it));
  stack.unwinding = true;
  try {
    stack.change(() => c.raw_elm_naviframe_item_pop_to(it));
  } finally {
    stack.unwinding = false;
  }
}

export function elm_naviframe_item_promote(it: NaviframeItem): void {
  check.handle(it, ClassId.NaviframeItem, 'elm_naviframe_item_promote', 'it');
  const nav = naviframeOf(it);
  const stack = stackOf(nav);
  if (stack.rising.has(it)) return;
  const covered = c.elm_naviframe_top_item_get(nav);
  stack.rising.add(it);
  try {
    c.raw_elm_naviframe_item_promote(it);
  } finally {
    stack.rising.delete(it);
  }
  const top = nav.deleted ? null : c.elm_naviframe_top_item_get(nav);
  if (top && top !== covered) stack.pushed(top);
}

export function elm_naviframe_item_simple_promote(obj: Naviframe, content: EvasObject): void {
  const site = 'elm_naviframe_item_simple_promote';
  check.handle(obj, ClassId.Naviframe, site, 'obj');
  check.handle(content, ClassId.EvasObject, site, 'content');
  const page = c
    .elm_naviframe_items_get(obj)
    .find((each) => each && c.elm_object_item_content_get(each) === content);
  if (page) elm_naviframe_item_promote(page);
}

/** `func` vetoes the pop by returning false. */
export function elm_naviframe_item_pop_cb_set(
  it: NaviframeItem,
  func: Elm_Naviframe_Item_Pop_Cb | null,
): void {
  const site = 'elm_naviframe_item_pop_cb_set';
  check.handle(it, ClassId.NaviframeItem, site, 'it');
  pageState(it).onPop = func == null ? null : check.callback(func, site, 'func');
}

export function elm_naviframe_item_style_set(it: NaviframeItem, style: string | null): void {
  check.handle(it, ClassId.NaviframeItem, 'elm_naviframe_item_style_set', 'it');
  const before = c.elm_naviframe_item_style_get(it);
  c.raw_elm_naviframe_item_style_set(it, style);
  if (!it.deleted && c.elm_naviframe_item_style_get(it) !== before) stackOf(naviframeOf(it)).interrupted(it);
}
