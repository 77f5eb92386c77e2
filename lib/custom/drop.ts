import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Drag_State, Elm_Xdnd_Action } from '../generated/c-types';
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

const targetsOf = /* @__PURE__ */ attached(() => new Map<number, Set<Callbacks>>());
const containers = /* @__PURE__ */ attached((): { remove?: () => void } => ({}));

/**
 * The callbacks for one format. They share a native target that stays until the object goes, because
 * removing one in EFL silences every other that the widget has or will have.
 */
function callbacksFor(obj: EvasObject, format: number): Set<Callbacks> {
  const known = targetsOf(obj).get(format);
  if (known) return known;
  const all = new Set<Callbacks>();
  let [x, y] = [0, 0];
  c.drop_events_add(obj, format, (kind, canvasX, canvasY, action, content) => {
    if (kind === MOVE) {
      const [left, top] = c.evas_object_geometry_get(obj);
      [x, y] = [canvasX - left, canvasY - top];
    }
    for (const [enter, leave, move, drop] of [...all]) {
      callListener(() => {
        if (kind === ENTER) enter?.(obj);
        else if (kind === LEAVE) leave?.(obj);
        else if (kind === MOVE) move?.(obj, x, y, action);
        else drop?.(obj, { x, y, format, data: withoutTerminator(content, format), action });
      });
    }
  });
  targetsOf(obj).set(format, all);
  return all;
}

/** Positions are within `obj`. */
export function elm_drop_target_add(obj: EvasObject, format: number, ...callbacks: Callbacks): boolean {
  const site = 'elm_drop_target_add';
  const [entercb, leavecb, poscb, dropcb] = callbacks;
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  checkOptionalCallbacks(site, { entercb, leavecb, poscb, dropcb });
  callbacksFor(obj, someFormats(format, site)).add([entercb, leavecb, poscb, dropcb]);
  return true;
}

export function elm_drop_target_del(obj: EvasObject, format: number, ...callbacks: Callbacks): boolean {
  check.handle(obj, ClassId.EvasObject, 'elm_drop_target_del', 'obj');
  const all = targetsOf(obj).get(format);
  const found = [...(all ?? [])].find((added) =>
    added.every((one, index) => (one ?? null) === (callbacks[index] ?? null)),
  );
  if (found) all?.delete(found);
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
  const callbacks: Callbacks = [entercb, leavecb, move, drop];
  containers(obj).remove?.();
  containers(obj).remove = () => callbacksFor(obj, formats).delete(callbacks);
  callbacksFor(obj, formats).add(callbacks);
  return true;
}

export function elm_drop_item_container_del(obj: Widget): boolean {
  check.handle(obj, ClassId.Widget, 'elm_drop_item_container_del', 'obj');
  const { remove } = containers(obj);
  containers(obj).remove = undefined;
  remove?.();
  return remove !== undefined;
}
