import { EvasGridBase } from '../generated/classes/evas-grid';
import * as c from '../generated/functions';

/**
 * Places objects in a space of its own that stretches with it. `Grid` is the widget.
 *
 * @example
 * new EvasGrid(win, { size: [200, 200], gridSize: [100, 100] }).pack(new Rectangle(win), 25, 25, 50, 50);
 */
export class EvasGrid extends EvasGridBase {
  /** Deletes every child. */
  clear(): void {
    c.evas_object_grid_clear(this, true);
  }

  /** Takes every child out without deleting it. */
  unpackAll(): void {
    c.evas_object_grid_clear(this, false);
  }
}
