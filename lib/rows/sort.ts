import * as check from '../../binding/runtime/checks';
import { isA, isLive } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Genlist, GenlistItem } from '../generated/classes';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import { removeAllRows } from './clear';
import { enqueue, inSlices } from './fill';
import { insertRow } from './insert';
import { type ItemOrder, lookOf } from './look';
import { addTitle, typeOfRow } from './rows';
import { newRow, Place, rowCallbacks, type RowKind, rowKinds, rowValues } from './store';

// EFL cannot move a gengrid's items, or a genlist's groups and subtrees, so sorting makes the rows anew.

const SELECTED = 1;
const DISABLED = 2;

interface Node {
  kind: RowKind;
  value: unknown;
  flags: number;
  select: ((item: never) => unknown) | undefined;
  parent: Node | undefined;
  children?: Node[];
  item?: GenlistItem;
}

function allRows(widget: Widget): number[] {
  const look = lookOf(widget);
  const { filter } = look;
  if (!filter) return c.rows_list(widget);
  const setFilter = (test: typeof filter | null) => {
    look.filter = test;
    c.rows_filter(widget, widget as Genlist);
  };
  setFilter(null);
  const numbers = c.rows_list(widget);
  setFilter(filter);
  return numbers;
}

function readTree(site: string, widget: Widget): Node[] {
  const numbers = allRows(widget);
  const { row: rowKind, title } = lookOf(widget);
  const top: Node[] = [];
  // A row's parent is among the ancestors of the row before it, or is that row.
  const path: { row: number; node: Node }[] = [];
  for (let at = 0; at < numbers.length; at += 3) {
    const [row, parentRow, flags] = numbers.slice(at, at + 3) as [number, number, number];
    const kind = rowKinds[row];
    if (kind !== rowKind && kind !== title)
      throw new TypeError(`${site}: some items were added through node-efl/c`);
    while (path.length > 0 && path.at(-1)?.row !== parentRow) path.pop();
    const parent = path.at(-1)?.node;
    const node = { kind, value: rowValues[row], flags, select: rowCallbacks.get(row), parent };
    (parent ? (parent.children ??= []) : top).push(node);
    path.push({ row, node });
  }
  return top;
}

/** A difference of BigInts will do too. */
function orderOf(result: unknown): number {
  try {
    return Number(result);
  } catch {
    return check.wrongType(result, 'a number', 'sort', "the comparison's result");
  }
}

/** Adds the nodes and their descendants to `order`. Titles stay where they are, and rows between them. */
function flatten(nodes: readonly Node[], compare: ItemOrder<unknown>, order: Node[]): void {
  const add = (node: Node) => {
    order.push(node);
    if (node.children) flatten(node.children, compare, order);
  };
  let run: Node[] = [];
  for (const node of [...nodes, undefined]) {
    if (node && !node.kind.isTitle) {
      run.push(node);
      continue;
    }
    run.sort((a, b) => orderOf(compare(a.value, b.value))).forEach(add);
    run = [];
    if (node) add(node);
  }
}

function remake(site: string, widget: Widget, node: Node): void {
  const { kind, value, flags, select } = node;
  const parent = node.parent ? node.parent.item : null;
  // The parent was deleted meanwhile.
  if (parent === undefined || (parent && !isLive(parent))) return;
  if (kind.isTitle) return void (node.item = addTitle(site, widget, value as string));
  const [style, type] = [lookOf(widget).styleFor(kind), typeOfRow(widget, value)];
  if (!flags && !select && !node.children)
    return c.row_append(widget, style, newRow(kind, value), parent, type);
  const item = insertRow(site, { kind, value, style, type, parent, select, place: Place.last });
  node.item = item as GenlistItem;
  const setSelected = isA(widget, ClassId.Genlist)
    ? c.elm_genlist_item_selected_set
    : c.elm_gengrid_item_selected_set;
  if (flags & SELECTED) setSelected(item as never, true);
  if (flags & DISABLED && isLive(item)) c.elm_object_item_disabled_set(item, true);
}

export async function sortRows(site: string, widget: Widget, compare: ItemOrder<unknown>): Promise<void> {
  check.object(widget, ClassId.Widget, site, 'this');
  check.callback(compare, site, 'compare');
  await enqueue(widget, async (wanted) => {
    const order: Node[] = [];
    flatten(readTree(site, widget), compare, order);
    if (!wanted()) return;
    removeAllRows(widget);
    await inSlices(widget, order, wanted, (node) => remake(site, widget, node));
  });
}
