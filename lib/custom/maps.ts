import { afterEnd, attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { EvasMap } from '../generated/classes';
import * as c from '../generated/functions';

const lent = /* @__PURE__ */ attached((obj) => {
  const state: { copy: EvasMap | null } = { copy: null };
  afterEnd(obj, () => state.copy?.delete());
  return state;
});

/** Evas frees its own map without notice, so this gives a copy. It lasts until the next call, or the object's end. */
export function evas_object_map_get(obj: EvasObject): EvasMap | null {
  const copy = c.raw_evas_object_map_get(obj);
  lent(obj).copy?.delete();
  return (lent(obj).copy = copy);
}
