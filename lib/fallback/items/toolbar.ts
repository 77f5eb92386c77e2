import * as c from '../../generated/constants';
import { kept } from '../core/properties';
import type { Item } from './item';
import { ItemWidget } from './item-widget';
import { refusesSelection } from './list';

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
