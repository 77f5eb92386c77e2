import { setImmediate as nextTurn } from 'node:timers/promises';
import * as check from '../../binding/runtime/checks';
import { attached, isEnding } from '../../binding/runtime/handles';
import * as c from '../generated/functions';
import { callDepth } from '../items/activity';
import type { Widget } from '../widgets/widget';
import { clearingOf } from './clear';

/** How long one turn of Node's loop spends adding rows. */
const SLICE_MS = 16;
const ROWS_PER_CLOCK_READING = 8;

const queueOf = /* @__PURE__ */ attached((): { last: Promise<unknown> | null } => ({ last: null }));

/**
 * Runs long jobs on a widget's rows one after another, the first at once if that is safe.
 * `wanted` turns false when the widget is cleared or deleted.
 */
export function enqueue(widget: Widget, job: (wanted: () => boolean) => Promise<void>): Promise<void> {
  const [queue, clearing] = [queueOf(widget), clearingOf(widget)];
  const { count } = clearing;
  const wanted = () => clearing.count === count && !isEnding(widget);
  const turn = queue.last ?? (clearing.pending || callDepth(widget) > 0 ? nextTurn() : null);
  const done = turn ? turn.then(() => (wanted() ? job(wanted) : undefined)) : job(wanted);
  const last: Promise<unknown> = done.catch(() => {}).then(() => queue.last === last && (queue.last = null));
  queue.last = last;
  return done;
}

/** Calls `add` for each value while that is `wanted`, and gives Node a turn after each slice. */
export async function inSlices<T>(
  widget: Widget,
  values: Iterable<T>,
  wanted: () => boolean,
  add: (value: T) => void,
): Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  let added = 0;
  try {
    for (const value of values) {
      if (!wanted()) return;
      add(value);
      if (++added % ROWS_PER_CLOCK_READING !== 0 || performance.now() < deadline) continue;
      await nextTurn();
      deadline = performance.now() + SLICE_MS;
    }
  } finally {
    if (!isEnding(widget)) c.rows_place(widget);
  }
}

export function checkIterable(site: string, values: Iterable<unknown>): void {
  if (typeof values !== 'object' || typeof values?.[Symbol.iterator] !== 'function')
    check.wrongType(values, 'an array or another iterable', site, 'values');
}
