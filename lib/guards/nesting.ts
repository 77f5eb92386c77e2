import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';

/** In objects, counted from the window. A container widget is two: itself, and the box or theme inside it. */
export const MAX_NESTING = 200;
/** As in native/shims/nesting.cc. */
const MAX_SCROLLERS = 8;
const MAX_ITEM_NESTING = 256;

/** EFL recurses through the tree, and takes cubic time to lay out nested themes. A null `child` is a new object. */
export function roomInside(
  site: string,
  container: EvasObject | null,
  child: EvasObject | null = null,
): void {
  if (container && backendName() === 'native' && c.nests_too_deep(container, child, MAX_NESTING))
    throw new RangeError(
      `${site}: objects nest at most ${MAX_NESTING} deep, which is about ${MAX_NESTING / 2} containers, of which ${MAX_SCROLLERS} may scroll`,
    );
}

/** `depth` is how many items lie above the new one. */
export function shallowItem(site: string, depth: number): void {
  if (depth >= MAX_ITEM_NESTING) throw new RangeError(`${site}: items nest at most ${MAX_ITEM_NESTING} deep`);
}
