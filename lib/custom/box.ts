import * as check from '../../binding/runtime/checks';
import { attached, isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Box } from '../generated/classes';
import * as c from '../generated/functions';

const LAYOUTS = ['horizontal', 'vertical', 'stack', 'flow-horizontal', 'flow-vertical', 'homogeneous-horizontal', 'homogeneous-vertical', 'homogeneous-max-size-horizontal', 'homogeneous-max-size-vertical'] as const;

export type BoxLayout = (typeof LAYOUTS)[number];

// EFL has no getter for it.
export const layoutOf = /* @__PURE__ */ attached((): { name: BoxLayout | null } => ({ name: null }));

/** Takes one of the `evas_object_box_layout_` constants, or null for Elementary's own layout. */
export function elm_box_layout_set(obj: Box, layout: BoxLayout | null): void {
  if (layout != null && !LAYOUTS.includes(layout))
    check.outOfRange(layout, `null or one of ${LAYOUTS.join(', ')}`, 'elm_box_layout_set', 'layout');
  c.raw_elm_box_layout_set(obj, layout);
  layoutOf(obj).name = layout ?? null;
}

/** EFL would list the child twice, and keep one entry after the child is gone. */
function unpackIfPacked(box: Box, child: EvasObject, neighbour?: EvasObject): void {
  if (!isA(child, ClassId.EvasObject) || !isA(box, ClassId.Box) || child.deleted) return;
  if (!c.evas_object_smart_parent_get(child) || c.elm_object_parent_widget_get(child) !== box) return;
  // A call that is about to be refused must change nothing.
  const { children } = box;
  const refused = neighbour !== undefined && (neighbour === child || !children.includes(neighbour));
  if (!refused && children.includes(child)) c.elm_box_unpack(box, child);
}

export function elm_box_pack_start(obj: Box, subobj: EvasObject): void {
  unpackIfPacked(obj, subobj);
  c.raw_elm_box_pack_start(obj, subobj);
}

export function elm_box_pack_end(obj: Box, subobj: EvasObject): void {
  unpackIfPacked(obj, subobj);
  c.raw_elm_box_pack_end(obj, subobj);
}

export function elm_box_pack_before(obj: Box, subobj: EvasObject, before: EvasObject): void {
  unpackIfPacked(obj, subobj, before);
  c.raw_elm_box_pack_before(obj, subobj, before);
}

export function elm_box_pack_after(obj: Box, subobj: EvasObject, after: EvasObject): void {
  unpackIfPacked(obj, subobj, after);
  c.raw_elm_box_pack_after(obj, subobj, after);
}
