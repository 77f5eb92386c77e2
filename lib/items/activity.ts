import { callbacksRunning, insideCallback } from '../../binding/runtime/closures';
import { attached, type Handle } from '../../binding/runtime/handles';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';

/** What EFL is in the middle of, in a widget that has items. */
export interface Activity {
  /** Asking what a row shows, comparing rows, or deleting items: nothing may be added or moved. */
  drawing: number;
  /** Calling a row's own select callback. */
  selecting: number;
}

export const activityOf = /* @__PURE__ */ attached((): Activity => ({ drawing: 0, selecting: 0 }));

/** How many of the widget's listeners and row callbacks are running. Any counts while it drops a row's content. */
export function callDepth(widget: Widget): number {
  const { drawing, selecting } = activityOf(widget);
  return (
    drawing + selecting + callbacksRunning(widget) + Number(insideCallback() && c.has_half_made_row(widget))
  );
}

export function whileDrawing<Result>(widget: Handle, action: () => Result): Result {
  const activity = activityOf(widget);
  activity.drawing++;
  try {
    return action();
  } finally {
    activity.drawing--;
  }
}

/** The widgets whose rows' callbacks are running. Those callbacks serve all widgets, and so have no owner to tell. */
export const servingRows: Handle[] = [];
