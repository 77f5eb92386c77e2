import { getPlainText, type MarkupAccess, setPlainText } from '../core/text-parts';
import type { EvasObject } from '../evas/evas-object';
import { WidgetBase } from '../generated/classes/widget';
import * as c from '../generated/functions';

const parts: MarkupAccess<Widget> = { get: c.elm_object_part_text_get, set: c.elm_object_part_text_set };

/**
 * The base of every Elementary widget: themed, focusable, and deleted with its parent.
 *
 * @example
 * widget.set({ text: 'a < b', disabled: true, weight: [1, 0] });
 */
export class Widget extends WidgetBase {
  /** Plain text, never read as markup. */
  get text(): string {
    return this.getPartText(null);
  }

  set text(text: string) {
    this.setPartText(null, text);
  }

  /** The text with Evas's formatting tags, such as `<b>`. Pass users' words through `escapeMarkup`. */
  get markup(): string {
    return this.getPartMarkup(null);
  }

  set markup(markup: string) {
    this.setPartMarkup(null, markup);
  }

  /** The main content. Setting it deletes the one before. */
  get content(): EvasObject | null {
    return this.getPartContent(null);
  }

  set content(content: EvasObject | null) {
    this.setPartContent(null, content);
  }

  /** @param part A part's name, or null for the main one. */
  getPartText(part: string | null): string {
    return getPlainText(parts, this, part);
  }

  setPartText(part: string | null, text: string): void {
    setPlainText(parts, this, part, text);
  }

  getPartMarkup(part: string | null): string {
    return parts.get(this, part) ?? '';
  }

  setPartMarkup(part: string | null, markup: string): void {
    parts.set(this, part, markup);
  }

  getPartContent(part: string | null): EvasObject | null {
    return c.elm_object_part_content_get(this, part);
  }

  setPartContent(part: string | null, content: EvasObject | null): void {
    c.elm_object_part_content_set(this, part, content);
  }

  /** Takes a part's content out without deleting it. */
  unsetPartContent(part: string | null): EvasObject | null {
    return c.elm_object_part_content_unset(this, part);
  }
}
