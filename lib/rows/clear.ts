import { attached, isA, isEnding } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Gengrid, Genlist } from '../generated/classes';
import * as c from '../generated/functions';
import { callDepth, whileDrawing } from '../items/activity';
import { contentInUse } from '../guards/busy';
import { deleteLater } from '../items/deletion';
import type { Widget } from '../widgets/widget';

interface Clearing {
  /** Counts the clears, so that a fill under way can tell that it has been overtaken. */
  count: number;
  /** A clear was asked for from a callback, and waits for EFL to return. */
  pending: boolean;
  after?(): void;
}

export const clearingOf = /* @__PURE__ */ attached((): Clearing => ({ count: 0, pending: false }));

export function removeAllRows(widget: Widget): void {
  whileDrawing(widget, () => {
    if (isA(widget, ClassId.Genlist)) c.raw_elm_genlist_clear(widget as Genlist);
    else c.raw_elm_gengrid_clear(widget as Gengrid);
  });
  if (!isEnding(widget)) clearingOf(widget).after?.();
}

export function clearRows(widget: Widget): void {
  const clearing = clearingOf(widget);
  clearing.count++;
  clearing.pending = callDepth(widget) > 0 || contentInUse(widget).length > 0;
  if (!clearing.pending) return removeAllRows(widget);
  process.nextTick(() => {
    if (!clearing.pending) return;
    clearing.pending = false;
    if (!isEnding(widget)) removeAllRows(widget);
  });
}

/** Before a row is added: narrows a waiting clear to the rows that are there now. */
export function keepLaterRows(widget: Widget): void {
  const clearing = clearingOf(widget);
  if (!clearing.pending) return;
  clearing.pending = false;
  deleteLater(widget, c.widget_items(widget));
}
