import * as check from '../../binding/runtime/checks';
import type { Evas_Box_Layout } from '../generated/c-types';
import type { EvasBox } from '../generated/classes';
import * as c from '../generated/functions';

// Each lays a box out once when called, and for good when given to evas_object_box_layout_set.
export const evas_object_box_layout_horizontal = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_HORIZONTAL);
export const evas_object_box_layout_vertical = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_VERTICAL);
export const evas_object_box_layout_homogeneous_horizontal = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_HOMOGENEOUS_HORIZONTAL);
export const evas_object_box_layout_homogeneous_vertical = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_HOMOGENEOUS_VERTICAL);
export const evas_object_box_layout_homogeneous_max_size_horizontal = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_HORIZONTAL);
export const evas_object_box_layout_homogeneous_max_size_vertical = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_VERTICAL);
export const evas_object_box_layout_flow_horizontal = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_FLOW_HORIZONTAL);
export const evas_object_box_layout_flow_vertical = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_FLOW_VERTICAL);
export const evas_object_box_layout_stack = (obj: EvasBox): void =>
  c.evas_object_box_arrange(obj, c.EVAS_BOX_LAYOUT_STACK);

/** In the order of `Evas_Box_Layout`. */
const LAYOUTS = [
  evas_object_box_layout_horizontal,
  evas_object_box_layout_vertical,
  evas_object_box_layout_homogeneous_horizontal,
  evas_object_box_layout_homogeneous_vertical,
  evas_object_box_layout_homogeneous_max_size_horizontal,
  evas_object_box_layout_homogeneous_max_size_vertical,
  evas_object_box_layout_flow_horizontal,
  evas_object_box_layout_flow_vertical,
  evas_object_box_layout_stack,
];

export function evas_object_box_layout_set(obj: EvasBox, cb: (obj: EvasBox) => void): void {
  const layout = LAYOUTS.indexOf(cb);
  if (layout < 0)
    check.wrongType(cb, 'one of the evas_object_box_layout_* functions', 'evas_object_box_layout_set', 'cb');
  c.evas_object_box_arrangement_set(obj, layout as Evas_Box_Layout);
}
