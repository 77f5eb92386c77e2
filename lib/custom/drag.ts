import * as check from '../../binding/runtime/checks';
import { callListener, EflError } from '../../binding/runtime/errors';
import { afterEnd, attached, isA, isLive, onEnd } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Drag_Accept, Elm_Drag_State, Elm_Xdnd_Action } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Item } from '../generated/classes';
import { Elm_Xdnd_Action_values } from '../generated/enums';
import * as c from '../generated/functions';
import { oneFormat } from '../system/formats';
import { checkOptionalCallbacks } from '../system/optional-callbacks';
import type { Widget } from '../widgets/widget';
import type { Window } from '../widgets/window';
import type { DragPosition, ItemFinder } from './drop';

type IconMaker = (win: Window) => EvasObject | null;

/** What to drag from an item: C's `Elm_Drag_User_Info`. */
export interface DragInfo {
  format: number;
  data: string;
  action?: Elm_Xdnd_Action;
  createicon?: IconMaker;
  dragstart?: Elm_Drag_State;
  acceptcb?: Elm_Drag_Accept;
  dragdone?: Elm_Drag_Accept;
}

/** How long a target has to take a drop. */
const ANSWER_MS = 1500;

/** The widget that is being dragged from. */
let source: Widget | null = null;
const containers = /* @__PURE__ */ attached((): { stop?: () => void } => ({}));

/** EFL cannot do without an icon, so a small grey square stands in for a missing one. */
function iconIn(win: Window, make: IconMaker | null): EvasObject {
  const made = make && callListener(make, win);
  if (made && isA(made, ClassId.EvasObject) && isLive(made)) return made;
  const square = c.evas_object_rectangle_add(c.evas_object_evas_get(win));
  c.evas_object_color_set(square, 128, 128, 128, 255);
  c.evas_object_resize(square, 16, 16);
  return square;
}

function wasTaken(accepted: boolean): Promise<boolean> {
  return new Promise((resolve) => {
    if (accepted || !c.drop_taken_cb_set(() => resolve(true))) resolve(accepted);
    else setTimeout(resolve, ANSWER_MS, false).unref();
  });
}

/**
 * Call it while the button is down. `acceptcb` comes after `dragdone`, when the target has answered or
 * has had its time. EFL 1.26 never calls `dragpos`.
 */
export function elm_drag_start(
  obj: Widget,
  format: number,
  text: string,
  action: Elm_Xdnd_Action,
  createicon: IconMaker | null = null,
  dragpos: DragPosition | null = null,
  acceptcb: Elm_Drag_Accept | null = null,
  dragdone: Elm_Drag_State | null = null,
): boolean {
  const site = 'elm_drag_start';
  check.handle(obj, ClassId.Widget, site, 'obj');
  check.string(text, site, 'text');
  Elm_Xdnd_Action_values.check(action, site, 'action');
  checkOptionalCallbacks(site, { createicon, dragpos, acceptcb, dragdone });
  if (oneFormat(format, site) === c.ELM_SEL_FORMAT_IMAGE)
    throw new EflError('ERR_EFL_UNSUPPORTED', `${site}: EFL drags only text, so drag an image's path`);
  if (source) throw new EflError('ERR_EFL_INVALID_STATE', `${site}: a drag is under way already`);

  c.drag_start(obj, format, text, action, (win) => {
    if (win) source = obj;
    return win && iconIn(win, createicon);
  });
  if (!source) throw new EflError('ERR_EFL_UNSUPPORTED', `${site}: this display engine cannot drag`);
  // EFL would go on following the pointer for a window that is gone.
  const stopWatching = onEnd(obj, () => {
    elm_drag_cancel(obj);
    source = null;
  });
  c.drag_end_cb_add(obj, (accepted) => {
    source = null;
    stopWatching();
    if (acceptcb) void wasTaken(accepted).then((taken) => isLive(obj) && callListener(acceptcb, obj, taken));
    dragdone?.(obj);
  });
  return true;
}

/** Ends the drag as if the button had been released. Gives false if `obj` has none under way. */
export function elm_drag_cancel(obj: Widget): boolean {
  check.handle(obj, ClassId.Widget, 'elm_drag_cancel', 'obj');
  return source === obj && c.raw_elm_drag_cancel(obj);
}

function dragItem(obj: Widget, info: DragInfo): void {
  info.dragstart?.(obj);
  if (!isLive(obj)) return;
  const ended: Elm_Drag_Accept = (_, accepted) => {
    info.acceptcb?.(obj, accepted);
    info.dragdone?.(obj, accepted);
  };
  elm_drag_start(
    obj,
    info.format,
    info.data,
    info.action ?? c.ELM_XDND_ACTION_COPY,
    info.createicon,
    null,
    ended,
    () => c.elm_object_scroll_freeze_pop(obj),
  );
  c.elm_object_scroll_freeze_push(obj);
}

/**
 * Drags an item that is held for `tm_to_drag` and then `tm_to_anim` seconds, with no animation between.
 * `data_get` returns what C's fills in, or null for no drag.
 */
export function elm_drag_item_container_add(
  obj: Widget,
  tm_to_anim: number,
  tm_to_drag: number,
  itemgetcb: ItemFinder,
  data_get: (obj: Widget, it: Item) => DragInfo | null,
): boolean {
  const site = 'elm_drag_item_container_add';
  check.handle(obj, ClassId.Widget, site, 'obj');
  const hold =
    check.number(tm_to_anim, 0, 3600, site, 'tm_to_anim') +
    check.number(tm_to_drag, 0, 3600, site, 'tm_to_drag');
  check.callback(itemgetcb, site, 'itemgetcb');
  check.callback(data_get, site, 'data_get');
  elm_drag_item_container_del(obj);

  let timer: NodeJS.Timeout | undefined;
  const cancel = (): void => clearTimeout(timer);
  const begin = (x: number, y: number): void => {
    const [item] = itemgetcb(obj, x, y) ?? [null];
    const info = item && data_get(obj, item);
    if (info) dragItem(obj, info);
  };
  const listening = new AbortController();
  const options = { signal: listening.signal };
  obj.on(
    'mouse,down',
    ({ button, x, y }) => {
      cancel();
      if (button === 1) timer = setTimeout(begin, hold * 1000, x, y);
    },
    options,
  );
  obj.on('mouse,move', ({ handled }) => handled && cancel(), options);
  obj.on('mouse,up', cancel, options);
  const stopWatching = afterEnd(obj, cancel);
  containers(obj).stop = () => {
    cancel();
    stopWatching();
    listening.abort();
  };
  return true;
}

export function elm_drag_item_container_del(obj: Widget): boolean {
  check.handle(obj, ClassId.Widget, 'elm_drag_item_container_del', 'obj');
  const { stop } = containers(obj);
  containers(obj).stop = undefined;
  stop?.();
  return stop !== undefined;
}
