// Popup, Ctxpopup, Notify, Hover and Inwin.
import { ELM_CTXPOPUP_DIRECTION_UNKNOWN } from '../../generated/constants';
import type { Functions } from '../core/functions';
import { later } from '../core/loop';
import { withNotices } from '../core/notices';
import { keep, kept } from '../core/properties';
import type { SceneObject } from '../evas/object';
import type { KeyPress } from '../input/events';
import type { Item } from '../items/item';
import { reviewFocusWithin } from './focus';
import { Overlay } from './overlay';
import { type PartName, Widget } from './widget';
import type { Window } from './window';

class Notify extends Overlay {
  #timer: NodeJS.Timeout | undefined;
  #gone = true;

  get #prefix(): string {
    return `elm_${this.kind.toLowerCase()}_`;
  }

  override get blocks(): boolean {
    return !kept<boolean>(this, `${this.#prefix}allow_events`);
  }

  /** Hiding it starts its fade, so `dismissed` follows. */
  override setVisible(visible: boolean): void {
    const fades = this.visible && !visible && !this.#gone;
    super.setVisible(visible);
    if (visible) this.#gone = false;
    if (fades) this.dismiss();
    this.#restartTimer();
  }

  protected override finishFade(): void {
    this.#gone = true;
    super.finishFade();
  }

  /** Until its fade has ended, EFL takes it for shown, and showing it again does not stop that fade. */
  protected override get cancelsFade(): boolean {
    return this.#gone;
  }

  protected override get fadesWhenHidden(): boolean {
    return true;
  }

  setTimeout(seconds: number): void {
    keep(this, `${this.#prefix}timeout`, seconds);
    this.#restartTimer();
  }

  override onClickBeside(): void {
    this.emit('block,clicked');
  }

  #restartTimer(): void {
    clearTimeout(this.#timer);
    const seconds = kept(this, `${this.#prefix}timeout`);
    if (!this.visible || seconds <= 0) return;
    const expire = (): void => {
      this.setVisible(false);
      this.emit('timeout');
    };
    this.#timer = setTimeout(() => withNotices(expire), Math.min(seconds * 1000, 2 ** 31 - 1));
  }
}

const isMain = (part: PartName): boolean => part === null || part === 'default';

function dismissOnEscape(overlay: Overlay, { keyname }: KeyPress): boolean {
  if (keyname === 'Escape') overlay.dismiss();
  return keyname === 'Escape';
}

class Popup extends Notify {
  #laidOut = false;
  #hadContent = false;

  /** Its inner layouts are hidden until they are first laid out. */
  override get admitsFocus(): boolean {
    return this.#laidOut;
  }

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    later(() => {
      this.#laidOut = true;
      reviewFocusWithin(this);
    });
  }

  protected override contentPart(part: PartName): string | undefined {
    // EFL's getter has the icon under the title's name.
    if (part === 'title,icon' || part === 'title,text') return 'title,icon';
    return /^button[1-3]$/.test(part ?? '') ? (part as string) : isMain(part) ? 'default' : undefined;
  }

  override setText(part: PartName, text: string | null): boolean {
    if (isMain(part)) {
      this.clear();
      if (text !== null) this.fill('default', null);
    }
    return super.setText(part, text);
  }

  override setContent(part: PartName, content: SceneObject | null): boolean {
    if (isMain(part)) {
      this.clear();
      if (content) super.setText(null, null);
    }
    // The layout that holds the content joins the popup only now, so it has missed any change of layer.
    if (content && isMain(part) && !this.#hadContent) [this.theme.layer, this.#hadContent] = [0, true];
    if (content && part !== 'title,icon') content.setVisible(true);
    return super.setContent(part, content);
  }

  override onKey(press: KeyPress): boolean {
    return dismissOnEscape(this, press);
  }

  protected override deleteParts(): void {
    for (const part of ['button1', 'button2', 'button3', null, 'title,icon']) this.getContent(part)?.delete();
    super.deleteParts();
  }
}

class Ctxpopup extends Overlay {
  /** As in EFL, a list is its content while it has items. */
  override added(): void {
    if (this.count === 1 && !this.getContent(null)?.is('List'))
      super.setContent(null, new Widget('List', this));
  }

  override setSelected(item: Item, selected: boolean): void {
    if (selected === item.selected || item.disabled) return;
    super.setSelected(item, selected);
    if (selected) item.onSelect?.call(this, item);
  }

  override onItemClick(item: Item): void {
    this.selection.clear();
    this.setSelected(item, true);
  }

  override clear(): void {
    super.clear();
    if (this.getContent(null)?.is('List')) this.fill('main', null);
  }

  override dismiss(): void {
    if (this.visible && this.getContent(null)) super.dismiss();
  }

  override setContent(part: PartName, content: SceneObject | null): boolean {
    if (!content) return false;
    content.setVisible(true);
    return super.setContent(part, content);
  }

  override onKey(press: KeyPress): boolean {
    return dismissOnEscape(this, press);
  }

  override onClickBeside(): void {
    if (!kept<boolean>(this, 'elm_ctxpopup_auto_hide_disabled')) this.dismiss();
  }
}

class Hover extends Overlay {
  protected override contentPart(part: PartName): string | undefined {
    return part === 'smart' ? part : super.contentPart(part);
  }

  override onClickBeside(): void {
    this.emit('clicked');
    this.dismiss();
  }
}

const dismiss = (overlay: Overlay): void => overlay.dismiss();
const setTimeoutOf = (overlay: Notify, seconds: number): void => overlay.setTimeout(seconds);

export const overlayFunctions: Functions = {
  elm_notify_add: (parent: Widget) => new Notify('Notify', parent),
  elm_notify_dismiss: dismiss,
  elm_notify_timeout_set: setTimeoutOf,
  elm_popup_add: (parent: Widget) => new Popup('Popup', parent),
  elm_popup_dismiss: dismiss,
  elm_popup_timeout_set: setTimeoutOf,
  elm_ctxpopup_add: (parent: Widget) => new Ctxpopup('Ctxpopup', parent),
  // What EFL says until it has been laid out.
  elm_ctxpopup_direction_get: () => ELM_CTXPOPUP_DIRECTION_UNKNOWN,
  elm_ctxpopup_dismiss: dismiss,
  elm_hover_add: (parent: Widget) => new Hover('Hover', parent),
  elm_hover_dismiss: dismiss,
  elm_win_inwin_add(window: Window) {
    const inwin = new Overlay('Inwin', window);
    window.addResizeObject(inwin);
    return inwin;
  },
  elm_win_inwin_activate(inwin: Overlay) {
    inwin.stackAtEnd('top');
    inwin.setVisible(true);
  },
};
