import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Item } from '../widgets/item';

// The native data pointer identifies the item's callback, so the user's value stays in JavaScript.
export const dataSlot = /* @__PURE__ */ attached((): { value: unknown } => ({ value: undefined }));

export function elm_object_item_data_set(it: Item, value: unknown): void {
  dataSlot(check.object(it, ClassId.Item, 'elm_object_item_data_set', 'it')).value = value;
}

export function elm_object_item_data_get(it: Item): unknown {
  return dataSlot(check.object(it, ClassId.Item, 'elm_object_item_data_get', 'it')).value;
}
