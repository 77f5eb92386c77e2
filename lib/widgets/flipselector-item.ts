import { FlipselectorItemBase } from '../generated/classes/flipselector-item';
import * as c from '../generated/functions';
import { checkFlipText, showFlipText } from '../items/flip-text';
import { escapeMarkup, markupToText } from '../views/plain-text';
import type { Flipselector } from './flipselector';

/**
 * One of the texts of a flipselector. It holds up to 50 bytes, and no markup.
 *
 * @example
 * new Flipselector(parent).append('On').selected = true;
 */
export class FlipselectorItem extends FlipselectorItemBase {
  override getPartText(part: string | null): string {
    return c.elm_object_item_part_text_get(this, part) ?? '';
  }

  override setPartText(part: string | null, text: string): void {
    c.elm_object_item_part_text_set(this, part, checkFlipText('FlipselectorItem.text', text));
    showFlipText(this.widget as Flipselector);
  }

  override getPartMarkup(part: string | null): string {
    return escapeMarkup(this.getPartText(part));
  }

  override setPartMarkup(part: string | null, markup: string): void {
    this.setPartText(part, markupToText(markup));
  }
}
