import type { EflObject } from '../core/efl-object';
import { create } from '../core/hooks';
import { EvasMapBase } from '../generated/classes/evas-map';
import * as c from '../generated/functions';
import type { EvasObject } from './evas-object';

/**
 * Corner points that an object is stretched over, to rotate, zoom or tilt it. The object takes a copy,
 * and nothing owns the map: delete it, or declare it with `using`.
 *
 * @example
 * const card = new Rectangle(win, { geometry: [40, 40, 80, 80] });
 * using map = new EvasMap();
 * map.cover(card);
 * map.rotate(30, 80, 80);
 * map.applyTo(card);
 */
export class EvasMap extends EvasMapBase {
  /** @param count Four points for each quadrilateral. */
  constructor(count = 4) {
    super(count);
  }

  /** @internal */
  static override [create](count: never): EflObject {
    return c.evas_map_new(count);
  }

  /** Draws the object through this map as it is now, until the object's `removeMap`. */
  applyTo(object: EvasObject): void {
    c.evas_object_map_set(object, this);
    c.evas_object_map_enable_set(object, true);
  }
}
