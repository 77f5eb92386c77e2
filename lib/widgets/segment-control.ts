import { SegmentControlBase } from '../generated/classes/segment-control';
import * as c from '../generated/functions';
import type { SegmentControlItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import { afterEnd } from '../../binding/runtime/handles';
import { onItemSignal } from '../items/item-signal';

export type SegmentControlItemOptions = ItemOptions<SegmentControlItem> & { icon?: EvasObject };

/**
 * A row of joined buttons, of which one is selected.
 *
 * @example
 * const view = new SegmentControl(parent);
 * view.append('Day', { selected: true });
 * view.append('Week');
 * view.on('changed', (item) => console.log(item.index));
 */
export class SegmentControl extends SegmentControlBase {
  get items(): SegmentControlItem[] {
    const length = c.elm_segment_control_item_count_get(this);
    return Array.from({ length }).flatMap((_, index) => c.elm_segment_control_item_get(this, index) ?? []);
  }

  append(text: string, options: SegmentControlItemOptions = {}): SegmentControlItem {
    return this.insertAt(c.elm_segment_control_item_count_get(this), text, options);
  }

  insertAt(index: number, text: string, options: SegmentControlItemOptions = {}): SegmentControlItem {
    const site = 'SegmentControl.insertAt';
    check.record(options, site, 'options');
    const { icon = null, ...rest } = options;
    return addItem<SegmentControlItem>(site, text, rest, (label, func) => {
      const item = c.elm_segment_control_item_insert_at(this, icon, label, index);
      // EFL gives these items no callback of their own.
      if (func)
        afterEnd(
          item,
          onItemSignal(this, 'changed', (chosen) => chosen === item && func(this, item)),
        );
      return item;
    });
  }

  /** Deletes every item. */
  clear(): void {
    for (const item of this.items) item.delete();
  }
}
