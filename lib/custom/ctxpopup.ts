import type { Ctxpopup } from '../generated/classes';
import * as c from '../generated/functions';

/** EFL deletes only the list that draws the items, and leaves them pointing into it. */
export function elm_ctxpopup_clear(obj: Ctxpopup): void {
  for (const item of c.elm_ctxpopup_items_get(obj)) item.delete();
  if (!obj.deleted) c.raw_elm_ctxpopup_clear(obj);
}
