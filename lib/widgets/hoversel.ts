import { HoverselBase } from '../generated/classes/hoversel';
import * as c from '../generated/functions';
import type { HoverselItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import * as check from '../../binding/runtime/checks';
import { nextSignal } from '../navigation/next-signal';

export type HoverselItemOptions = ItemOptions<HoverselItem> & {
  /** A standard icon's name, or an image's absolute path. */
  icon?: string;
};

/**
 * A button that drops down a list of choices.
 *
 * @example
 * const sizes = new Hoversel(parent, { text: 'Size', autoUpdate: true });
 * for (const size of ['Small', 'Large']) sizes.append(size);
 * sizes.on('selected', (item) => console.log(item.text));
 */
export class Hoversel extends HoverselBase {
  append(text: string, options: HoverselItemOptions = {}): HoverselItem {
    check.record(options, 'Hoversel.append', 'options');
    const { icon = null, ...rest } = options;
    return addItem<HoverselItem>('Hoversel.append', text, rest, (label, func) =>
      c.elm_hoversel_item_add(this, label, icon, c.ELM_ICON_STANDARD, func),
    );
  }

  /** Closes the list, and waits until it has gone. */
  close(): Promise<void> {
    if (!this.expanded) return Promise.resolve();
    const closed = nextSignal(this, 'dismissed');
    c.elm_hoversel_hover_end(this);
    return closed;
  }
}
