import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';

/** EFL recurses for ever on a container that holds itself. */
export function notInside(site: string, container: EvasObject, child: EvasObject | null): void {
  for (let at: EvasObject | null = container; child && at;) {
    if (at === child)
      throw new RangeError(`${site}: an object cannot be put inside itself or its own content`);
    at = c.elm_object_parent_widget_get(at) ?? c.evas_object_smart_parent_get(at);
  }
}
