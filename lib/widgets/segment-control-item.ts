import { SegmentControlItemBase } from '../generated/classes/segment-control-item';
import * as c from '../generated/functions';
import type { SegmentControl } from './segment-control';

/**
 * One of the buttons of a segment control. Its content part is `icon`.
 *
 * @example
 * new SegmentControl(parent).append('Day').selected = true;
 */
export class SegmentControlItem extends SegmentControlItemBase {
  get selected(): boolean {
    return c.elm_segment_control_item_selected_get(this.widget as SegmentControl) === this;
  }

  set selected(selected: boolean) {
    c.elm_segment_control_item_selected_set(this, selected);
  }
}
