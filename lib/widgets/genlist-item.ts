import { GenlistItemBase } from '../generated/classes/genlist-item';
import * as c from '../generated/functions';
import { refuseRowText, rowMarkup, skipTitles, isTitle } from '../rows/rows';
import { loadingOf } from '../rows/tree';
import { markupToText } from '../views/plain-text';

/**
 * A row of a `Genlist`, or the title of a group.
 *
 * @example
 * const item = new Genlist<number>(parent).append(1);
 * item.data += 1;
 */
export class GenlistItem<T = unknown> extends GenlistItemBase {
  /** What the item stands for. Setting it draws the item anew. */
  override get data(): T {
    return super.data as T;
  }

  override set data(data: T) {
    super.data = data;
    this.update();
  }

  /** The next item that is shown, titles aside. */
  get next(): GenlistItem<T> | null {
    return skipTitles(c.elm_genlist_item_next_get(this), c.elm_genlist_item_next_get);
  }

  get previous(): GenlistItem<T> | null {
    return skipTitles(c.elm_genlist_item_prev_get(this), c.elm_genlist_item_prev_get);
  }

  /** The row that this one is a child of. */
  get parent(): GenlistItem<T> | null {
    return skipTitles(c.elm_genlist_item_parent_get(this), () => null);
  }

  /** The title that this row is under. */
  get group(): GenlistItem<string> | null {
    let above = c.elm_genlist_item_parent_get(this);
    while (above && !isTitle(above)) above = c.elm_genlist_item_parent_get(above);
    return above as GenlistItem<string> | null;
  }

  /** The rows directly under it. */
  get children(): GenlistItem[] {
    return c.elm_genlist_item_subitems_get(this);
  }

  /** Opens the row, and waits until `itemChildren` has given its children and they are added. */
  async expand(): Promise<GenlistItem<T>[]> {
    this.expanded = true;
    const loading = loadingOf(this);
    loading.awaited = true;
    await loading.done;
    return this.deleted ? [] : (this.children as GenlistItem<T>[]);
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
