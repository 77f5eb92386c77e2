import type { Thing } from '../core/thing';
import { Widget } from '../widgets/widget';
import type { Item } from './item';

/** A widget with a linked list of items, so that one of 100,000 is added or removed at once. */
export class ItemWidget extends Widget {
  first: Item | null = null;
  last: Item | null = null;
  count = 0;
  /** In the order selected. */
  readonly selection = new Set<Item>();

  get items(): Item[] {
    const items = [];
    for (let item = this.first; item; item = item.next) items.push(item);
    return items;
  }

  get selectedItem(): Item | null {
    const [item = null] = this.selection;
    return item;
  }

  /** With no `next`, at the end. */
  link(item: Item, next: Item | null = null): void {
    item.next = next;
    item.previous = next ? next.previous : this.last;
    if (item.previous) item.previous.next = item;
    else this.first = item;
    if (next) next.previous = item;
    else this.last = item;
    item.linked = true;
    this.count++;
  }

  unlink(item: Item): void {
    if (!item.linked) return;
    if (item.previous) item.previous.next = item.next;
    else this.first = item.next;
    if (item.next) item.next.previous = item.previous;
    else this.last = item.previous;
    item.previous = item.next = null;
    item.linked = false;
    this.selection.delete(item);
    this.count--;
  }

  /** For a new item, once it is in the list. */
  added(_item: Item): void {}

  clear(): void {
    for (const item of this.items) item.delete();
  }

  setDisabled(item: Item, disabled: boolean): void {
    item.disabled = disabled;
  }

  /** Selects or unselects from the program. */
  setSelected(item: Item, selected: boolean): void {
    if (!selected) return void this.selection.delete(item);
    this.selection.clear();
    this.selection.add(item);
  }

  isItemShown(_item: Item): boolean {
    return true;
  }

  onItemClick(item: Item, _count: number): void {
    item.onSelect?.call(this, item);
  }

  protected override get holdings(): Thing[] {
    return [...super.holdings, ...this.items];
  }

  protected override deleteParts(): void {
    this.clear();
    super.deleteParts();
  }
}
