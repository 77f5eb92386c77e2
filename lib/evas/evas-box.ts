import type { EvasBoxLayout } from '../generated/class-types';
import { EvasBoxBase } from '../generated/classes/evas-box';
import { Evas_Box_Layout_values as layouts } from '../generated/enums';
import * as c from '../generated/functions';

/**
 * Lines objects up by their size hints, with no theme or focus. `Box` is the widget.
 *
 * @example
 * const column = new EvasBox(win, { size: [40, 200], layout: 'vertical', padding: [0, 4] });
 * column.packEnd(new Rectangle(win, { size: [40, 40] }));
 */
export class EvasBox extends EvasBoxBase {
  get layout(): EvasBoxLayout {
    return layouts.toClass(c.evas_object_box_arrangement_get(this));
  }

  set layout(layout: EvasBoxLayout) {
    c.evas_object_box_arrangement_set(this, layouts.toC(layout, 'EvasBox.layout'));
  }

  /** Deletes every child. */
  clear(): void {
    c.evas_object_box_remove_all(this, true);
  }

  /** Takes every child out without deleting it. */
  unpackAll(): void {
    c.evas_object_box_remove_all(this, false);
  }
}
