import * as check from '../../binding/runtime/checks';
import { attached, isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Box } from '../generated/classes';
import * as c from '../generated/functions';
import { packedBeside } from '../guards/containers';
import { notInside } from '../guards/tree';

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

/** EFL leaves a child that is packed again in its old place too. */
function leaveOldPlace(site: string, box: Box, child: EvasObject, neighbour?: EvasObject): void {
  check.handle(child, ClassId.EvasObject, site, 'subobj');
  const holder = c.evas_object_smart_parent_get(child) && c.elm_object_parent_widget_get(child);
  if (!isA(holder, ClassId.Box) || !(holder as Box).children.includes(child)) return;
  // A call that is refused must change nothing.
  check.handle(box, ClassId.Box, site, 'obj');
  if (neighbour === undefined) notInside(site, box, child);
  else packedBeside(site, box, child, neighbour);
  c.elm_box_unpack(holder as Box, child);
}

export function elm_box_pack_start(obj: Box, subobj: EvasObject): void {
  leaveOldPlace('elm_box_pack_start', obj, subobj);
  c.raw_elm_box_pack_start(obj, subobj);
}

export function elm_box_pack_end(obj: Box, subobj: EvasObject): void {
  leaveOldPlace('elm_box_pack_end', obj, subobj);
  c.raw_elm_box_pack_end(obj, subobj);
}

export function elm_box_pack_before(obj: Box, subobj: EvasObject, before: EvasObject): void {
  leaveOldPlace('elm_box_pack_before', obj, subobj, before);
  c.raw_elm_box_pack_before(obj, subobj, before);
}

export function elm_box_pack_after(obj: Box, subobj: EvasObject, after: EvasObject): void {
  leaveOldPlace('elm_box_pack_after', obj, subobj, after);
  c.raw_elm_box_pack_after(obj, subobj, after);
}
