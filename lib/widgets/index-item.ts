import { IndexItemBase } from '../generated/classes/index-item';
import * as c from '../generated/functions';
import { markupToText } from '../views/plain-text';
import type { Index } from './index-widget';

/**
 * A letter of an index. Its text cannot change.
 *
 * @example
 * new Index(parent).append('A').selected = true;
 */
export class IndexItem extends IndexItemBase {
  get selected(): boolean {
    return c.elm_index_selected_item_get(this.widget as Index, 0) === this;
  }

  set selected(selected: boolean) {
    c.elm_index_item_selected_set(this, selected);
  }

  override getPartText(): string {
    return markupToText(this.getPartMarkup());
  }

  override getPartMarkup(): string {
    return c.elm_index_item_letter_get(this);
  }

  override setPartText(): never {
    this.setPartMarkup();
  }

  override setPartMarkup(): never {
    throw new TypeError('IndexItem: its text cannot change. Add another item instead.');
  }
}
