import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';
import type { Transit } from '../widgets/transit';

/** EFL would drop the state that another transit has saved for the object. */
export function inTransit(site: string, transit: Transit, object: EvasObject): void {
  if (!c.elm_transit_objects_get(transit).includes(object))
    throw new RangeError(`${site}: the object is not in this transit`);
}

export function otherTransit(site: string, transit: Transit, next: Transit): void {
  if (transit === next) throw new RangeError(`${site}: a transit cannot follow itself`);
}
