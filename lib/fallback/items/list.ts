import * as c from '../../generated/constants';
import { kept } from '../core/properties';
import type { KeyPress } from '../input/events';
import { isActivationKey } from '../widgets/buttons';
import type { Item } from './item';
import { ItemWidget } from './item-widget';

export const refusesSelection = (mode: number): boolean =>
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
    if (!this.is('List')) for (const signal of ['pressed', 'released']) this.emit(signal, item);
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
