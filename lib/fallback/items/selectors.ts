// How each kind of widget selects its items, and which signals it sends for that.
import * as c from '../../generated/constants';
import { later, Transition } from '../core/loop';
import { kept } from '../core/properties';
import { isActivationKey } from '../widgets/buttons';
import type { KeyPress } from '../input/events';
import { Overlay } from '../widgets/overlays';
import type { Item } from './item';
import { ItemWidget } from './item-widget';

const refusesSelection = (mode: number): boolean =>
  mode === c.ELM_OBJECT_SELECT_MODE_NONE || mode === c.ELM_OBJECT_SELECT_MODE_DISPLAY_ONLY;

/** List, Genlist and Gengrid. */
export class List extends ItemWidget {
  protected setting<Value = number>(name: string): Value {
    return kept<Value>(this, `elm_${this.kind.toLowerCase()}_${name}`);
  }

  #modes(item: Item): number[] {
    const own = item.values?.get(`elm_${this.kind.toLowerCase()}_item_select_mode`) as number | undefined;
    return [this.setting('select_mode'), own ?? c.ELM_OBJECT_SELECT_MODE_DEFAULT];
  }

  protected announce(item: Item): void {
    item.onSelect?.call(this, item);
  }

  override setSelected(item: Item, selected: boolean): void {
    if (selected === item.selected) return;
    if (!selected) return this.#unselect(item);
    if (item.disabled && !this.is('List')) return;
    this.#select(item);
  }

  override setDisabled(item: Item, disabled: boolean): void {
    if (disabled && !this.is('List')) this.#unselect(item);
    super.setDisabled(item, disabled);
  }

  override onItemClick(item: Item, count: number): void {
    if (this.is('Genlist')) this.emit('pressed', item);
    if (this.is('Genlist')) this.emit('released', item);
    if (item.selected && this.setting<boolean>('multi_select')) this.#unselect(item);
    else this.#select(item);
    if (count !== 2) return;
    this.emit('clicked,double', item);
    this.emit('activated', item);
  }

  override onKey(press: KeyPress): boolean {
    const current = [...this.selection].at(-1);
    if (current && isActivationKey(press)) {
      this.emit('activated', current);
      return true;
    }
    const way = press.keyname === 'Down' ? 'next' : press.keyname === 'Up' ? 'previous' : null;
    if (!way || this.is('Gengrid')) return false;
    let item = current ? current[way] : this.first;
    while (item && (item.disabled || !this.isItemShown(item))) item = item[way];
    if (item) this.#select(item);
    return item !== null;
  }

  #select(item: Item): void {
    if (!this.setting<boolean>('multi_select'))
      for (const other of [...this.selection]) if (other !== item) this.#unselect(other);
    const modes = this.#modes(item);
    if (item.dying || item.disabled || modes.some(refusesSelection)) return;
    if (item.selected && !modes.includes(c.ELM_OBJECT_SELECT_MODE_ALWAYS)) return;
    if (!item.selected) this.emit('highlighted', item);
    this.selection.add(item);
    this.announce(item);
    if (!item.dying) this.emit('selected', item);
  }

  #unselect(item: Item): void {
    if (!item.selected) return;
    this.emit('unhighlighted', item);
    this.selection.delete(item);
    this.emit('unselected', item);
  }
}

export class Toolbar extends ItemWidget {
  get #mode(): number {
    return kept(this, 'elm_toolbar_select_mode');
  }

  override added(item: Item): void {
    if (this.#mode === c.ELM_OBJECT_SELECT_MODE_ALWAYS && this.count === 1) this.#toggle(item);
  }

  override setSelected(item: Item, selected: boolean): void {
    if (selected && !item.selected) this.#toggle(item);
    else if (!selected) this.#unselect(item);
  }

  override onItemClick(item: Item): void {
    this.emit('clicked', item);
    this.#toggle(item);
  }

  #toggle(item: Item): void {
    if (item.dying || item.disabled || item.values?.get('elm_toolbar_item_separator')) return;
    const always = this.#mode === c.ELM_OBJECT_SELECT_MODE_ALWAYS;
    const { selected } = item;
    if (!refusesSelection(this.#mode) && !(selected && always)) {
      this.#unselect(this.selectedItem);
      if (!selected) this.selection.add(item);
    }
    if (!selected || always) item.onSelect?.call(this, item);
    this.emit('selected', item);
  }

  #unselect(item: Item | null): void {
    if (item && this.selection.delete(item)) this.emit('unselected', item);
  }
}

const SELECTION_SIGNALS: Record<string, string> = {
  Colorselector: 'color,item,selected',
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
    if (!selected) return;
    item.onSelect?.call(this, item);
    this.emit(SELECTION_SIGNALS[this.kind] ?? 'selected', item);
  }

  override isItemShown(item: Item): boolean {
    return !this.is('Flipselector') || item.selected;
  }

  override onItemClick(item: Item): void {
    this.setSelected(item, true);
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

export class Hoversel extends ItemWidget {
  expanded = false;
  readonly #fade = new Transition(this);

  open(): void {
    if (this.expanded || this.disabled || !this.first) return;
    this.expanded = true;
    this.emit('expanded');
  }

  close(): void {
    if (!this.expanded || this.#fade.running) return;
    this.#fade.start(() => {
      this.expanded = false;
      later(() => this.emit('dismissed'));
    });
  }

  override isItemShown(): boolean {
    return this.expanded;
  }

  override onClick(): void {
    this.emit('clicked');
    this.open();
  }

  override onKey(press: KeyPress): boolean {
    if (isActivationKey(press)) this.onClick();
    else if (press.keyname === 'Escape' && this.expanded) this.close();
    else return false;
    return true;
  }

  override onItemClick(item: Item): void {
    item.onSelect?.call(this, item);
    this.emit('selected', item);
    if (kept<boolean>(this, 'elm_hoversel_auto_update')) this.setText(null, item.getText(null));
    this.close();
  }
}

export class Menu extends Overlay {
  /** The item whose submenu is open. */
  #opened: Item | null = null;

  close(): void {
    this.#opened = null;
    this.setVisible(false);
  }

  override isItemShown({ parent }: Item): boolean {
    return !parent || parent === this.#opened || parent.descendants.includes(this.#opened as Item);
  }

  override onItemClick(item: Item): void {
    if (item.subitems.length > 0) this.#opened = item;
    else this.close();
    item.onSelect?.call(this, item);
  }

  override onClickBeside(): void {
    this.emit('clicked');
    this.close();
    this.emit('dismissed');
  }
}
