import * as check from '../../binding/runtime/checks';
import { attached, isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Evas_Box_Layout } from '../generated/c-types';
import type { Box, EvasBox } from '../generated/classes';
import * as c from '../generated/functions';
import { packedBeside } from '../guards/containers';
import { notInside } from '../guards/tree';
import { layoutNumber } from './box-layouts';

// EFL has no getter for it.
export const layoutOf = /* @__PURE__ */ attached((): { layout: Evas_Box_Layout | null } => ({
  layout: null,
}));

export function setLayout(box: Box, layout: Evas_Box_Layout | null): void {
  c.elm_box_arrangement_set(box, layout ?? -1);
  layoutOf(box).layout = layout;
}

/** Takes one of the `evas_object_box_layout_*` functions, or null for Elementary's own layout. */
export function elm_box_layout_set(obj: Box, cb: ((obj: EvasBox) => void) | null): void {
  const site = 'elm_box_layout_set';
  check.handle(obj, ClassId.Box, site, 'obj');
  if (cb == null) return setLayout(obj, null);
  setLayout(obj, layoutNumber(site, cb));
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
