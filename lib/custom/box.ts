import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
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
