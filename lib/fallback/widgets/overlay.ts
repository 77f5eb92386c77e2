import { Transition } from '../core/loop';
import { ItemWidget } from '../items/item-widget';
import { FocusManager } from './focus-manager';
import type { Widget } from './widget';

/** What covers the window, takes its focus, and fades when it is dismissed. */
export class Overlay extends ItemWidget {
  override readonly focusManager: FocusManager = new FocusManager(this);
  readonly #fade = new Transition(this);
  /** Where the focus was when it opened. */
  #before: Widget | null = null;

  /** Whether a click beside it stops there. */
  get blocks(): boolean {
    return true;
  }

  override setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    if (visible && this.cancelsFade) this.#fade.stop();
    super.setVisible(visible);
    if (this.visible) this.#takeFocus();
    else if (!this.fadesWhenHidden) this.#returnFocus();
  }

  protected get cancelsFade(): boolean {
    return true;
  }

  protected get fadesWhenHidden(): boolean {
    return false;
  }

  #takeFocus(): void {
    const { focus } = this.canvas;
    if (this.unfocusableBy > 0) return;
    this.#before = focus.widget;
    focus.give(this);
  }

  #returnFocus(): void {
    const { focus, window } = this.canvas;
    const before = this.#before;
    this.#before = null;
    if (before && before !== this && !before.dying) focus.give(before);
    if (focus.manager === this.focusManager) focus.switchTo(window.focusManager as FocusManager);
  }

  protected override deleteParts(): void {
    this.#returnFocus();
    super.deleteParts();
  }

  dismiss(): void {
    if (!this.#fade.running) this.#fade.start(() => this.finishFade());
  }

  protected finishFade(): void {
    this.setVisible(false);
    this.#returnFocus();
    this.emit('dismissed');
  }

  onClickBeside(): void {}
}
