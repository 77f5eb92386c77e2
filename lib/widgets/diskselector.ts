import { setUp } from '../core/hooks';
import { DiskselectorBase } from '../generated/classes/diskselector';
import * as c from '../generated/functions';
import type { DiskselectorItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';

/**
 * A row of choices that scrolls sideways. The one in the middle is selected.
 *
 * @example
 * const months = new Diskselector(parent);
 * for (const name of ['Jan', 'Feb', 'Mar']) months.append(name);
 */
export class Diskselector extends DiskselectorBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // EFL cuts a side item's markup, even within an entity. The theme shortens the text instead.
    this.sideTextMaxLength = 1000;
  }

  append(text: string, options: ItemOptions<DiskselectorItem> = {}): DiskselectorItem {
    return addItem<DiskselectorItem>('Diskselector.append', text, options, (label, func) =>
      c.elm_diskselector_item_append(this, label, null, func),
    );
  }
}
