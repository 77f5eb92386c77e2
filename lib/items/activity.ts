import { callbacksRunning, insideCallback, objectsCallingBack } from '../../binding/runtime/closures';
import { attached, type Handle } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import * as events from '../generated/constants';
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

// native/asking.h has the same numbers.
const DROPPING_ROW = 2;
const FOCUS = 4;
const JOB = 32;
const MAKING_ROW = 64;
const FILLING_ITSELF = 128;
const FILLING = FILLING_ITSELF | 256;
const PLACING_ROWS = 512;
const WORK_ON_ITEMS = DROPPING_ROW | FOCUS | JOB | MAKING_ROW | FILLING | PLACING_ROWS;

const isAt = (widget: EvasObject, work: number): boolean =>
  insideCallback() && (c.work_of(widget) & work) !== 0;

export const isMakingRow = (list: EvasObject): boolean => isAt(list, MAKING_ROW);
export const isFocusingItem = (widget: EvasObject): boolean => isAt(widget, FOCUS);
export const isFilling = (widget: EvasObject): boolean => isAt(widget, FILLING);
export const isReplacingContent = (widget: EvasObject): boolean => isAt(widget, FILLING_ITSELF);
export const isDroppingRow = (list: EvasObject): boolean => isAt(list, DROPPING_ROW);

const FOCUS_CALLBACKS = [
  ...['focused', 'unfocused', 'item,focused', 'item,unfocused'].map((signal) => `smart\0${signal}`),
  ...[
    events.EVAS_CALLBACK_FOCUS_IN,
    events.EVAS_CALLBACK_FOCUS_OUT,
    events.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_IN,
    events.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_OUT,
  ].map((type) => `event\0${type}`),
];

/** How many callbacks are telling of a change of focus, which another widget may have caused in the middle of its work. */
export const focusCallbacksRunning = (): number => objectsCallingBack(FOCUS_CALLBACKS).length;

/** How many of the widget's listeners and row callbacks are running. Another's count too, if its work caused them. */
export function callDepth(widget: Widget): number {
  const { drawing, selecting } = activityOf(widget);
  return drawing + selecting + callbacksRunning(widget) + Number(isAt(widget, WORK_ON_ITEMS));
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
