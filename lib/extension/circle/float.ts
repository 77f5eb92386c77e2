import { afterEnd, isA } from '../../../binding/runtime/handles';
import { ClassId } from '../../generated/class-ids';
import type { Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { watchEvent } from './listening';
import { areaOf, workingPart } from './support';

/** The naviframe page that `widget` is on, or else its window. */
export function screenOf(widget: Widget): Widget {
  const parent = c.elm_object_parent_widget_get(widget);
  return !parent || isA(widget, ClassId.Window) || isA(parent, ClassId.Naviframe) ? widget : screenOf(parent);
}

/**
 * Lays `widget` over `frame`, and has it shown, hidden and stacked with `parent`. That lasts until the app
 * places it, by packing, moving or resizing it.
 */
export function floatOver(widget: Widget, parent: Widget, frame: Widget): void {
  // A widget sets the visible flag of its members. This one in between lets ours keep its own.
  const layer = workingPart(c.evas_object_grid_add(parent.canvas));
  c.evas_object_show(layer);
  if (!isA(parent, ClassId.Window)) c.evas_object_smart_member_add(layer, parent);
  c.evas_object_smart_member_add(widget, layer);
  afterEnd(widget, () => queueMicrotask(() => layer.delete()));

  let [following, placedByApp] = [false, false];
  const follow = (): void => {
    if (placedByApp || c.evas_object_smart_parent_get(widget) !== layer) return;
    following = true;
    c.evas_object_geometry_set(widget, ...areaOf(frame));
    following = false;
  };
  for (const type of [c.EVAS_CALLBACK_MOVE, c.EVAS_CALLBACK_RESIZE] as const) {
    watchEvent(widget, frame, type, follow);
    watchEvent(widget, widget, type, () => (placedByApp ||= !following));
  }
  follow();
}
