import { EvasTableBase } from '../generated/classes/evas-table';
import * as c from '../generated/functions';

/**
 * Puts objects in cells by their size hints, with no theme or focus. `Table` is the widget.
 *
 * @example
 * new EvasTable(win, { size: [200, 200] }).pack(new Rectangle(win, { minSize: [40, 40] }), 0, 0, 1, 1);
 */
export class EvasTable extends EvasTableBase {
  /** Deletes every child. */
  clear(): void {
    c.evas_object_table_clear(this, true);
  }

  /** Takes every child out without deleting it. */
  unpackAll(): void {
    c.evas_object_table_clear(this, false);
  }
}
