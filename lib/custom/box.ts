import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Evas_Box_Layout } from '../generated/c-types';
import type { Box, EvasBox } from '../generated/classes';
import * as c from '../generated/functions';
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
