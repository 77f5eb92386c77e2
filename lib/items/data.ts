import { attached, isA, isLive } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { rowValues } from '../rows/store';
import type { Item } from '../widgets/item';

const isRow = (item: Item): boolean =>
  isA(item, ClassId.GenlistItem) || isA(item, ClassId.GengridItem) || isA(item, ClassId.SlideshowItem);

// The native data pointer is a row's number or identifies a callback, so the user's value stays in JavaScript.
const slotOf = /* @__PURE__ */ attached((item: Item) => {
  const row = isLive(item) && isRow(item) ? c.row_of_item(item) : 0;
  return { row, value: rowValues[row] };
});

/** 0 for an item that is no row of ours. */
export const rowOf = (item: Item): number => slotOf(item).row;

export const itemData = (item: Item): unknown => slotOf(item).value;

export function setItemData(item: Item, value: unknown): void {
  const slot = slotOf(item);
  slot.value = value;
  if (slot.row !== 0) rowValues[slot.row] = value;
}
