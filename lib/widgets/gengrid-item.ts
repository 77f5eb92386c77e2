import { GengridItemBase } from '../generated/classes/gengrid-item';
import * as c from '../generated/functions';
import { refuseRowText, rowMarkup, skipTitles } from '../rows/rows';
import { markupToText } from '../views/plain-text';

/**
 * A cell of a `Gengrid`, or the title of a group.
 *
 * @example
 * const [column, row] = new Gengrid<string>(parent).append('first').cell;
 */
export class GengridItem<T = unknown> extends GengridItemBase {
  /** What the item stands for. Setting it draws the item anew. */
  override get data(): T {
    return super.data as T;
  }

  override set data(data: T) {
    super.data = data;
    this.update();
  }

  /** The next item that is shown, titles aside. */
  get next(): GengridItem<T> | null {
    return skipTitles(c.elm_gengrid_item_next_get(this), c.elm_gengrid_item_next_get);
  }

  get previous(): GengridItem<T> | null {
    return skipTitles(c.elm_gengrid_item_prev_get(this), c.elm_gengrid_item_prev_get);
  }

  override getPartText(part: string | null): string {
    return markupToText(this.getPartMarkup(part));
  }

  override getPartMarkup(part: string | null): string {
    return rowMarkup(this, part);
  }

  override setPartText(): never {
    refuseRowText();
  }

  override setPartMarkup(): never {
    refuseRowText();
  }
}
