import { isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { Box, Widget } from '../generated/classes';
import * as c from '../generated/functions';
import { validPartPath } from './edje';
import { childOf, notInside } from './tree';

/** EFL would adopt the child, find no place for it, and say nothing. */
export function packedBeside(site: string, box: Box, child: EvasObject, neighbour: EvasObject): void {
  notInside(site, box, child);
  if (child === neighbour) throw new RangeError(`${site}: an object cannot be packed beside itself`);
  if (!c.elm_box_children_get(box).includes(neighbour))
    throw new RangeError(`${site}: the neighbour is not packed in this box`);
}

// Neither a child that was only made with the container as its parent, nor the Evas container inside it, has a cell.
function packedIn(site: string, child: EvasObject, kind: 'Table' | 'Grid'): void {
  const [widget, holder] = [c.elm_object_parent_widget_get(child), c.evas_object_smart_parent_get(child)];
  if (!isA(widget, ClassId[kind]) || !holder || c.evas_object_smart_parent_get(holder) !== widget)
    throw new RangeError(`${site}: the object is not packed in a ${kind}`);
}

export const inTable = (site: string, child: EvasObject): void => packedIn(site, child, 'Table');

export const inGrid = (site: string, child: EvasObject): void => packedIn(site, child, 'Grid');

export function focusChain(site: string, container: Widget, chain: readonly Widget[]): void {
  for (const child of chain) childOf(site, container, child);
  if (new Set(chain).size < chain.length) throw new RangeError(`${site}: a widget is listed twice`);
}

/** The focus goes round for ever between two places of one widget. */
export function joinsFocusChain(site: string, container: Widget, child: Widget): void {
  childOf(site, container, child);
  if (c.elm_object_focus_custom_chain_get(container).includes(child))
    throw new RangeError(`${site}: the widget is in the chain already`);
}

export function partTakes(
  site: string,
  widget: Widget,
  part: string | null,
  content: EvasObject | null,
): void {
  validPartPath(site, widget, part);
  notInside(site, widget, content);
}
