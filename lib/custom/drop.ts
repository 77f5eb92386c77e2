import * as check from '../../binding/runtime/checks';
import { attached, isLive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Drop_Event_Cb, Elm_Drag_State, Elm_Xdnd_Action } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Item } from '../generated/classes';
import * as c from '../generated/functions';
import { type SelectionData, someFormats, withoutTerminator } from '../system/formats';
import { checkOptionalCallbacks } from '../system/optional-callbacks';
import type { Widget } from '../widgets/widget';

/** As in native/shims/selection.cc. */
const [ENTER, LEAVE, MOVE] = [0, 1, 2];

export type DragPosition = (obj: EvasObject, x: number, y: number, action: Elm_Xdnd_Action) => void;
type Drop = (obj: EvasObject, ev: SelectionData) => unknown;
type Callbacks = [
  entercb: Elm_Drag_State | null,
  leavecb: Elm_Drag_State | null,
  poscb: DragPosition | null,
  dropcb: Drop | null,
];

/** The item at a point of the canvas, and which side of it the point is on: -1, 0 or 1. */
export type ItemFinder = (obj: Widget, x: number, y: number) => [item: Item | null, x: number, y: number];

interface Target {
  format: number;
  callbacks: Callbacks;
  remove(): void;
}

const targetsOf = /* @__PURE__ */ attached(() => new Set<Target>());
const containers = /* @__PURE__ */ attached((): { target?: Target } => ({}));

function addTarget(obj: EvasObject, format: number, callbacks: Callbacks): Target {
  const [enter, leave, move, drop] = callbacks;
  let position = { x: 0, y: 0 };
  // EFL would free a target that a drop is still on its way to, so removal waits until none can be.
  let mayDeliver = false;
  const onEvent: Drop_Event_Cb = (kind, x, y, action, content) => {
    mayDeliver = kind === ENTER || kind === LEAVE || kind === MOVE;
    if (!targetsOf(obj).has(target)) {
      if (kind === ENTER || !mayDeliver) c.drop_events_del(obj, format, onEvent);
    } else if (kind === ENTER) enter?.(obj);
    else if (kind === LEAVE) leave?.(obj);
    else if (kind === MOVE) {
      position = { x, y };
      move?.(obj, x, y, action);
    } else drop?.(obj, { ...position, format, data: withoutTerminator(content, format), action });
  };
  const remove = (): void => {
    if (targetsOf(obj).delete(target) && !mayDeliver && isLive(obj)) c.drop_events_del(obj, format, onEvent);
  };
  const target = { format, callbacks, remove };
  c.drop_events_add(obj, format, onEvent);
  targetsOf(obj).add(target);
  return target;
}

export function elm_drop_target_add(obj: EvasObject, format: number, ...callbacks: Callbacks): boolean {
  const site = 'elm_drop_target_add';
  const [entercb, leavecb, poscb, dropcb] = callbacks;
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  checkOptionalCallbacks(site, { entercb, leavecb, poscb, dropcb });
  addTarget(obj, someFormats(format, site), [entercb, leavecb, poscb, dropcb]);
  return true;
}

export function elm_drop_target_del(obj: EvasObject, format: number, ...callbacks: Callbacks): boolean {
  check.handle(obj, ClassId.EvasObject, 'elm_drop_target_del', 'obj');
  const matches = (target: Target) =>
    target.format === format &&
    target.callbacks.every((one, index) => (one ?? null) === (callbacks[index] ?? null));
  [...targetsOf(obj)].find(matches)?.remove();
  return true;
}

export function elm_drop_item_container_add(
  obj: Widget,
  format: number,
  itemgetcb: ItemFinder | null,
  entercb: Elm_Drag_State | null,
  leavecb: Elm_Drag_State | null,
  poscb:
    | ((
        cont: Widget,
        it: Item | null,
        x: number,
        y: number,
        xposret: number,
        yposret: number,
        action: Elm_Xdnd_Action,
      ) => void)
    | null,
  dropcb:
    ((obj: Widget, it: Item | null, ev: SelectionData, xposret: number, yposret: number) => unknown) | null,
): boolean {
  const site = 'elm_drop_item_container_add';
  check.handle(obj, ClassId.Widget, site, 'obj');
  checkOptionalCallbacks(site, { itemgetcb, entercb, leavecb, poscb, dropcb });
  const formats = someFormats(format, site);
  const find = (x: number, y: number): ReturnType<ItemFinder> => {
    const [left, top] = c.evas_object_geometry_get(obj);
    return itemgetcb?.(obj, left + x, top + y) ?? [null, 0, 0];
  };
  const move: DragPosition = (_, x, y, action) => {
    const [item, ...sides] = find(x, y);
    poscb?.(obj, item, x, y, ...sides, action);
  };
  const drop: Drop = (_, event) => {
    const [item, ...sides] = find(event.x, event.y);
    dropcb?.(obj, item, event, ...sides);
  };
  containers(obj).target?.remove();
  containers(obj).target = addTarget(obj, formats, [entercb, leavecb, move, drop]);
  return true;
}

export function elm_drop_item_container_del(obj: Widget): boolean {
  check.handle(obj, ClassId.Widget, 'elm_drop_item_container_del', 'obj');
  const { target } = containers(obj);
  containers(obj).target = undefined;
  target?.remove();
  return target !== undefined;
}
