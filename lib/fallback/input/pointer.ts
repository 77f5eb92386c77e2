// The pointer is aimed at an object, not at a point. Only an overlay is known to cover anything.
import * as c from '../../generated/constants';
import { replaced } from '../core/callbacks';
import { type Functions, unsupported } from '../core/functions';
import type { Canvas } from '../evas/canvas';
import type { SceneObject } from '../evas/object';
import type { Item } from '../items/item';
import { Overlay } from '../widgets/overlay';
import { Widget } from '../widgets/widget';
import { bubble, delivering, eventBase, hold, isFrozen, isHeld, offerToWidgets } from './events';

const NOWHERE = { output: { x: NaN, y: NaN }, canvas: { x: NaN, y: NaN } };
const CLICK_FLAGS = [c.EVAS_BUTTON_NONE, c.EVAS_BUTTON_DOUBLE_CLICK, c.EVAS_BUTTON_TRIPLE_CLICK];

export const isShown = (object: SceneObject): boolean =>
  object.containers.every(
    (each) => each.visible && !(each.smartParent?.is('Edje') && each.parentWidget?.hides(each)),
  );

/** The topmost overlay that is over the object and stops clicks. */
export function coverOf(object: SceneObject): Overlay | null {
  const order = object.canvas.everything();
  const above = object.is('Window') ? order : order.slice(order.indexOf(object));
  const covers = (each: SceneObject): each is Overlay =>
    each instanceof Overlay && each.blocks && isShown(each) && !each.containers.includes(object);
  return above.findLast(covers) ?? null;
}

export function click(object: SceneObject, item: Item | null, button: number, count: number): void {
  const view = item?.view ?? object;
  const cover = coverOf(view);
  if (cover) return cover.onClickBeside();
  if (isFrozen(view)) return;
  const widget = view.containers.find((each) => each instanceof Widget);
  for (const [index, flags] of CLICK_FLAGS.slice(0, count).entries()) {
    const events = [c.EVAS_CALLBACK_MOUSE_DOWN, c.EVAS_CALLBACK_MOUSE_UP].map((type) => {
      const event = { button, flags, ...NOWHERE, ...eventBase(object.canvas) };
      delivering(event, () => bubble(view, type, event));
      return event;
    });
    if (!widget || widget.dying || widget.disabled || item?.dying || item?.disabled) return;
    if (button === 3 && item) widget.emit('clicked,right', item);
    if (button !== 1 || events.some(isHeld)) continue;
    if (widget.focusable) widget.canvas.focus.give(widget);
    if (item) item.widget.onItemClick(item, index + 1);
    else widget.onClick(index + 1);
  }
}

/** With no target, only the watcher hears it. */
export function turnWheel(
  canvas: Canvas,
  target: SceneObject | null,
  direction: number,
  z: number,
  time?: number,
): boolean {
  const event = { direction, z, ...NOWHERE, ...eventBase(canvas, time) };
  delivering(event, () => {
    if (canvas.wheelWatcher?.call(direction, z, event.timestamp)) hold(event);
    if (!target || coverOf(target)) return;
    bubble(target, c.EVAS_CALLBACK_MOUSE_WHEEL, event);
    offerToWidgets(target, c.EVAS_CALLBACK_MOUSE_WHEEL, event, (widget) => widget.onWheel(z));
  });
  return isHeld(event);
}

export const pointerFunctions: Functions = {
  canvas_wheel_watch: (canvas: Canvas, fn) =>
    void (canvas.wheelWatcher = replaced(canvas.wheelWatcher, fn, canvas)),
  evas_event_feed_mouse_wheel(canvas: Canvas, direction, z, time) {
    if (!turnWheel(canvas, null, direction, z, time))
      unsupported('evas_event_feed_mouse_wheel', 'what is under the pointer depends on layout');
  },
};
