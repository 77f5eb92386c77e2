import * as check from '../../binding/runtime/checks';
import { takeResult } from '../core/handover';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { type Activity, servingRows } from '../items/activity';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';

// A row costs one place in each of two arrays. Its number, the index, is all that EFL holds.

/** Where a new row goes. native/shims/rows.cc has the same numbers. */
export const Place = { last: 0, first: 1, before: 2, after: 3, sorted: 4 } as const;
export type Place = (typeof Place)[keyof typeof Place];

type Maybe<T> = T | null | undefined | void;

/** What many rows of one widget have in common. */
export interface RowKind {
  readonly widget: Widget;
  readonly activity: Activity;
  /** Whether it is a group's title, and so holds no data of the list's. */
  readonly isTitle?: boolean;
  /** Gives markup. */
  text?(value: unknown, part: string): Maybe<string>;
  content?(value: unknown, part: string): Maybe<EvasObject>;
  reuse?(value: unknown, part: string, old: EvasObject | null): Maybe<EvasObject>;
  state?(value: unknown, part: string): Maybe<boolean>;
  filter?(value: unknown): Maybe<boolean>;
  /** A slide's view is about to be deleted. */
  discard?(value: unknown, view: EvasObject): void;
  end?(value: unknown): void;
}

export const rowValues: unknown[] = [undefined];
export const rowKinds: (RowKind | undefined)[] = [undefined];
/** Only for rows that have a callback of their own. */
export const rowCallbacks = new Map<number, (item: Item) => unknown>();
const freeRows: number[] = [];
const styles = new Map<string, number>();
let connected = false;

export function ask<Result>(
  row: number,
  question: (kind: RowKind, value: unknown) => Result,
): Result | undefined {
  const kind = rowKinds[row];
  if (!kind) return undefined;
  kind.activity.drawing++;
  servingRows.push(kind.widget);
  try {
    return question(kind, rowValues[row]);
  } finally {
    servingRows.pop();
    kind.activity.drawing--;
  }
}

function fitting({ widget }: RowKind, content: Maybe<EvasObject>): EvasObject | null {
  if (!content) return null;
  const site = "a row's content";
  takeResult(site, widget, check.object(content, ClassId.EvasObject, site, 'the result'));
  return content;
}

/** EFL would delete the view next, as it trims its cache, and a `del` listener could then turn the slides. */
function discard(kind: RowKind, value: unknown, view: EvasObject): void {
  try {
    kind.discard?.(value, view);
  } finally {
    view.delete();
  }
}

function select(row: number, item: Item): void {
  const kind = rowKinds[row];
  if (!kind) return;
  kind.activity.selecting++;
  servingRows.push(kind.widget);
  try {
    rowCallbacks.get(row)?.(item);
  } finally {
    servingRows.pop();
    kind.activity.selecting--;
  }
}

function connect(): void {
  c.rows_connect(
    (row, part) => ask(row, (kind, value) => kind.text?.(value, part)) ?? null,
    (row, part) => ask(row, (kind, value) => fitting(kind, kind.content?.(value, part))) ?? null,
    (row, part, old) => ask(row, (kind, value) => fitting(kind, kind.reuse?.(value, part, old))) ?? null,
    (row, part) => Boolean(ask(row, (kind, value) => kind.state?.(value, part))),
    (row) => Boolean(ask(row, (kind, value) => (kind.filter ? kind.filter(value) : true))),
    select,
    (row, view) => view && ask(row, (kind, value) => discard(kind, value, view)),
    (row) => {
      try {
        if (rowKinds[row]?.end) ask(row, (kind, value) => kind.end?.(value));
      } finally {
        freeRow(row);
      }
    },
  );
  connected = true;
}

export function newRow(kind: RowKind, value: unknown): number {
  if (!connected) connect();
  const row = freeRows.pop() ?? rowValues.length;
  rowValues[row] = value;
  rowKinds[row] = kind;
  return row;
}

export function freeRow(row: number): void {
  if (!rowKinds[row]) return;
  rowValues[row] = rowKinds[row] = undefined;
  if (rowCallbacks.size > 0) rowCallbacks.delete(row);
  if (freeRows.push(row) < rowValues.length - 1) return;
  // That was the last row, so the arrays can shrink.
  freeRows.length = 0;
  rowValues.length = rowKinds.length = 1;
}

/** The number of the one native item class for these styles. */
export function nativeStyle(
  style: string | null,
  decorate: string | null = null,
  decorateAll: string | null = null,
  reuses = false,
): number {
  const key =
    decorate || decorateAll || reuses ? [style, decorate, decorateAll, reuses].join('\0') : (style ?? '');
  let number = styles.get(key);
  if (number === undefined) styles.set(key, (number = c.row_style_add(style, decorate, decorateAll, reuses)));
  return number;
}
