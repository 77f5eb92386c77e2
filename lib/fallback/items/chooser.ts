import type { Item } from './item';
import { ItemWidget } from './item-widget';

const SELECTION_SIGNALS: Record<string, string> = {
  Multibuttonentry: 'item,selected',
  SegmentControl: 'changed',
  Slideshow: 'changed',
};

/** A widget in which one item at most is the chosen one. */
export class Chooser extends ItemWidget {
  /** These always show an item. */
  get #needsOne(): boolean {
    return this.is('Flipselector') || this.is('Diskselector') || this.is('Slideshow');
  }

  override added(item: Item): void {
    if (this.#needsOne && !this.selectedItem) this.selection.add(item);
    if (this.is('Multibuttonentry')) this.emit('item,added', item);
  }

  override unlink(item: Item): void {
    const heir = item.selected && this.#needsOne && (item.previous ?? item.next);
    super.unlink(item);
    if (heir) this.selection.add(heir);
  }

  override setSelected(item: Item, selected: boolean): void {
    if (selected === item.selected || (selected && item.disabled)) return;
    super.setSelected(item, selected);
    if (selected) this.announce(item);
  }

  protected announce(item: Item): void {
    item.onSelect?.call(this, item);
    this.emit(SELECTION_SIGNALS[this.kind] ?? 'selected', item);
  }

  override isItemShown(item: Item): boolean {
    return !this.is('Flipselector') || item.selected;
  }

  override onItemClick(item: Item): void {
    this.setSelected(item, true);
    if (this.is('Multibuttonentry')) this.emit('item,clicked', item);
    if (this.is('Diskselector')) this.emit('clicked', item);
  }

  /** Goes round at the ends. */
  step(way: 'next' | 'previous'): void {
    const neighbour = this.selectedItem?.[way];
    const item = neighbour ?? (way === 'next' ? this.first : this.last);
    if (!neighbour && item && this.is('Flipselector'))
      this.emit(way === 'next' ? 'overflowed' : 'underflowed');
    if (item) this.setSelected(item, true);
  }
}
