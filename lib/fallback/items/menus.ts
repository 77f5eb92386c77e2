// Hoversel and Menu, which show their items only while they are open.
import { later, Transition } from '../core/loop';
import { kept } from '../core/properties';
import type { KeyPress } from '../input/events';
import { isActivationKey } from '../widgets/buttons';
import { Overlay } from '../widgets/overlay';
import type { Item } from './item';
import { ItemWidget } from './item-widget';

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
