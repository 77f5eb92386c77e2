import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';

// The values stay on the wrapper. EFL keeps pointers of its own under such keys, out of JavaScript's reach.
const valuesOf = /* @__PURE__ */ attached(() => new Map<string, unknown>());

function checkedValues(obj: EvasObject, key: string, site: string): Map<string, unknown> {
  check.object(obj, ClassId.EvasObject, site, 'obj');
  check.string(key, site, 'key');
  return valuesOf(obj);
}

/** Keeps any JavaScript value with the object. */
export function evas_object_data_set(obj: EvasObject, key: string, value: unknown): void {
  checkedValues(obj, key, 'evas_object_data_set').set(key, value);
}

export function evas_object_data_get(obj: EvasObject, key: string): unknown {
  return checkedValues(obj, key, 'evas_object_data_get').get(key) ?? null;
}

/** Gives the value that it removes. */
export function evas_object_data_del(obj: EvasObject, key: string): unknown {
  const values = checkedValues(obj, key, 'evas_object_data_del');
  const value = values.get(key) ?? null;
  values.delete(key);
  return value;
}
