import * as check from '../../binding/runtime/checks';
import type { SignalSource } from '../core/hooks';
import type { EvasObject } from '../evas/evas-object';
import type * as C from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Canvas, InputDevice } from '../generated/classes';
import { Evas_Callback_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import { adapterCache } from './adapters';

interface EventInfos {
  [c.EVAS_CALLBACK_CANVAS_FOCUS_IN]: null;
  [c.EVAS_CALLBACK_CANVAS_FOCUS_OUT]: null;
  [c.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_IN]: EvasObject | null;
  [c.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_OUT]: EvasObject | null;
  [c.EVAS_CALLBACK_CANVAS_VIEWPORT_RESIZE]: null;
  [c.EVAS_CALLBACK_DEVICE_CHANGED]: InputDevice | null;
  [c.EVAS_CALLBACK_RENDER_FLUSH_PRE]: null;
  [c.EVAS_CALLBACK_RENDER_FLUSH_POST]: null;
  [c.EVAS_CALLBACK_RENDER_PRE]: null;
  [c.EVAS_CALLBACK_RENDER_POST]: C.Evas_Event_Render_Post;
}

type CanvasEventType = keyof EventInfos;
type AnyCallback = (e: never, event_info: never) => void;

const reader = /* @__PURE__ */ adapterCache<number, AnyCallback, C.Evas_Canvas_Event_Cb>(
  (callback) => (e, object, device, render) => callback(e as never, (object ?? device ?? render) as never),
);

function checkArguments(site: string, e: Canvas, type: CanvasEventType, func: unknown): void {
  check.handle(e, ClassId.Canvas, site, 'e');
  Evas_Callback_Type_values.check(type, site, 'type');
  check.callback(func, site, 'func');
}

export function evas_event_callback_priority_add<Type extends CanvasEventType>(
  e: Canvas,
  type: Type,
  priority: number,
  func: (e: Canvas, event_info: EventInfos[Type]) => void,
): void {
  checkArguments('evas_event_callback_add', e, type, func);
  check.int(priority, -32768, 32766, 'evas_event_callback_priority_add', 'priority');
  if (type < c.EVAS_CALLBACK_CANVAS_FOCUS_IN)
    check.outOfRange(type, 'an event of the canvas, not of an object', 'evas_event_callback_add', 'type');
  c.canvas_callback_add(e, type, priority, reader(func, type));
}

export function evas_event_callback_add<Type extends CanvasEventType>(
  e: Canvas,
  type: Type,
  func: (e: Canvas, event_info: EventInfos[Type]) => void,
): void {
  evas_event_callback_priority_add(e, type, c.EVAS_CALLBACK_PRIORITY_DEFAULT, func);
}

export function evas_event_callback_del(e: Canvas, type: CanvasEventType, func: AnyCallback): void {
  checkArguments('evas_event_callback_del', e, type, func);
  c.canvas_callback_del(e, type, reader(func, type));
}

/** The same as `evas_event_callback_del`, since there is no `data`. */
export function evas_event_callback_del_full(e: Canvas, type: CanvasEventType, func: AnyCallback): void {
  evas_event_callback_del(e, type, func);
}

export const canvasEvent: SignalSource<Canvas> = (canvas, emit, name) => {
  const types: Record<string, CanvasEventType> = {
    'render,pre': c.EVAS_CALLBACK_RENDER_PRE,
    'render,post': c.EVAS_CALLBACK_RENDER_POST,
    'focus,in': c.EVAS_CALLBACK_CANVAS_FOCUS_IN,
    'focus,out': c.EVAS_CALLBACK_CANVAS_FOCUS_OUT,
    'object,focus,in': c.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_IN,
    'object,focus,out': c.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_OUT,
    'viewport,resize': c.EVAS_CALLBACK_CANVAS_VIEWPORT_RESIZE,
  };
  const type = types[name] as CanvasEventType;
  const callback: C.Evas_Canvas_Event_Cb = (_canvas, object, _device, render) => {
    if (render) emit({ updatedArea: render.updated_area });
    // An object that loses the focus by being deleted has no wrapper left.
    else if (object || !name.startsWith('object,')) emit(object ?? undefined);
  };
  c.canvas_callback_add(canvas, type, c.EVAS_CALLBACK_PRIORITY_DEFAULT, callback);
  return () => c.canvas_callback_del(canvas, type, callback);
};
