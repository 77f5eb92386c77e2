import * as check from '../../binding/runtime/checks';
import type { Evas_Box_Layout } from '../generated/c-types';
import type { EvasBox } from '../generated/classes';
import * as constants from '../generated/constants';
import * as c from '../generated/functions';

type LayoutFunction = (obj: EvasBox) => void;

const layouts = new Map<LayoutFunction, Evas_Box_Layout>();

/** It lays a box out once when called, and for good when given to `evas_object_box_layout_set`. */
function layoutFunction(layout: Evas_Box_Layout): (obj: EvasBox) => void {
  const arrange = (obj: EvasBox): void => c.evas_object_box_arrange(obj, layout);
  layouts.set(arrange, layout);
  return arrange;
}

export const evas_object_box_layout_horizontal = layoutFunction(constants.EVAS_BOX_LAYOUT_HORIZONTAL);
export const evas_object_box_layout_vertical = layoutFunction(constants.EVAS_BOX_LAYOUT_VERTICAL);
export const evas_object_box_layout_homogeneous_horizontal = layoutFunction(
  constants.EVAS_BOX_LAYOUT_HOMOGENEOUS_HORIZONTAL,
);
export const evas_object_box_layout_homogeneous_vertical = layoutFunction(
  constants.EVAS_BOX_LAYOUT_HOMOGENEOUS_VERTICAL,
);
export const evas_object_box_layout_homogeneous_max_size_horizontal = layoutFunction(
  constants.EVAS_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_HORIZONTAL,
);
export const evas_object_box_layout_homogeneous_max_size_vertical = layoutFunction(
  constants.EVAS_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_VERTICAL,
);
export const evas_object_box_layout_flow_horizontal = layoutFunction(
  constants.EVAS_BOX_LAYOUT_FLOW_HORIZONTAL,
);
export const evas_object_box_layout_flow_vertical = layoutFunction(constants.EVAS_BOX_LAYOUT_FLOW_VERTICAL);
export const evas_object_box_layout_stack = layoutFunction(constants.EVAS_BOX_LAYOUT_STACK);

export const layoutNumber = (site: string, cb: LayoutFunction): Evas_Box_Layout =>
  layouts.get(cb) ?? check.wrongType(cb, 'one of the evas_object_box_layout_* functions', site, 'cb');

export function evas_object_box_layout_set(obj: EvasBox, cb: (obj: EvasBox) => void): void {
  c.evas_object_box_arrangement_set(obj, layoutNumber('evas_object_box_layout_set', cb));
}
