import { attached, isA } from '../../binding/runtime/handles';
import { destroy } from '../core/hooks';
import { getPlainText, type MarkupAccess, setPlainText } from '../core/text-parts';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { ToolbarItem, Widget } from '../generated/classes';
import { ItemBase } from '../generated/classes/item';
import * as c from '../generated/functions';
import { itemData } from '../items/data';
import { deleteItem } from '../items/deletion';
import { blockText } from '../views/plain-text';

// EFL has no getter for a tooltip, and logs an error when asked for a cursor that is not there.
const hintsOf = /* @__PURE__ */ attached((): Record<'tooltip' | 'cursor', string | null> => ({
  tooltip: null,
  cursor: null,
}));

const parts: MarkupAccess<Item> = {
  get: (item, part) => c.elm_object_item_part_text_get(item, part),
  set(item, part, markup) {
    c.elm_object_item_part_text_set(item, part, markup);
    if (!isA(item, ClassId.ToolbarItem) || !(part === null || part === 'default' || part === 'elm.text'))
      return;
    // A toolbar would go on giving the old text until it has faded out.
    c.elm_object_part_text_set(
      c.elm_toolbar_item_object_get(item as ToolbarItem) as Widget,
      'elm.text',
      markup,
    );
  },
};

/**
 * A row, page or entry that belongs to a widget, and is deleted with it.
 *
 * @example
 * new Toolbar(parent).on('selected', (item) => console.log(item.text, item.data));
 */
export class Item extends ItemBase {
  /** Any value of yours. It can still be read once the item is deleted. */
  get data(): unknown {
    return itemData(this);
  }

  set data(value: unknown) {
    c.elm_object_item_data_set(this, value);
  }

  /** Plain text, never read as markup. */
  get text(): string {
    return this.getPartText(null);
  }

  set text(text: string) {
    this.setPartText(null, text);
  }

  /** The text with Evas's formatting tags, where the item's style shows them. */
  get markup(): string {
    return this.getPartMarkup(null);
  }

  set markup(markup: string) {
    this.setPartMarkup(null, markup);
  }

  /** The object that the item shows. Setting it deletes the one before. */
  get content(): EvasObject | null {
    return this.getPartContent(null);
  }

  set content(content: EvasObject | null) {
    this.setPartContent(null, content);
  }

  /** Plain text that shows while the pointer rests on it. */
  get tooltip(): string | null {
    return hintsOf(this).tooltip;
  }

  set tooltip(text: string | null) {
    if (text !== null) c.elm_object_item_tooltip_text_set(this, blockText.toC(text, 'Item.tooltip'));
    else if (this.tooltip !== null) c.elm_object_item_tooltip_unset(this);
    hintsOf(this).tooltip = text;
  }

  /** The name of the pointer's shape over it, such as `'hand2'`. */
  get cursor(): string | null {
    return hintsOf(this).cursor;
  }

  set cursor(name: string | null) {
    if (name !== null) c.elm_object_item_cursor_set(this, name);
    else if (this.cursor !== null) c.elm_object_item_cursor_unset(this);
    hintsOf(this).cursor = name;
  }

  /** Deletes the item. From a callback of the item or of its widget, it goes once that has returned. */
  override delete(): void {
    deleteItem(this, () => super.delete());
  }

  /** @internal */
  override [destroy](): void {
    c.raw_elm_object_item_del(this);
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
    return c.elm_object_item_part_content_get(this, part);
  }

  setPartContent(part: string | null, content: EvasObject | null): void {
    c.elm_object_item_part_content_set(this, part, content);
  }

  /** Takes a part's content out without deleting it. */
  unsetPartContent(part: string | null): EvasObject | null {
    return c.elm_object_item_part_content_unset(this, part);
  }
}
