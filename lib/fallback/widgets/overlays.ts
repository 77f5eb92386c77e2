// Popup, Ctxpopup, Notify, Hover and Inwin: what covers the window and takes its focus.
import type { Functions } from '../core/functions';
import { Transition } from '../core/loop';
import { keep, kept } from '../core/properties';
import type { SceneObject } from '../evas/object';
import type { KeyPress } from '../input/events';
import { ItemWidget } from '../items/item-widget';
import type { PartName, Widget } from './widget';
import type { Window } from './window';

export class Overlay extends ItemWidget {
  readonly #fade = new Transition(this);

  /** Whether a click beside it stops there. */
  get blocks(): boolean {
    return true;
  }

  override setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    if (visible) this.#fade.stop();
    else this.canvas.focus.setOverlay(this, false);
    super.setVisible(visible);
    if (visible && this.visible) this.canvas.focus.setOverlay(this, true);
  }

  dismiss(): void {
    if (this.#fade.running) return;
    this.#fade.start(() => {
      this.setVisible(false);
      this.emit('dismissed');
    });
  }

  onClickBeside(): void {}
}

class Notify extends Overlay {
  #timer: NodeJS.Timeout | undefined;

  get #prefix(): string {
    return `elm_${this.kind.toLowerCase()}_`;
  }

  override get blocks(): boolean {
    return !kept<boolean>(this, `${this.#prefix}allow_events`);
  }

  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    this.#restartTimer();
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
    this.#timer = setTimeout(expire, Math.min(seconds * 1000, 2 ** 31 - 1));
  }
}

const isMain = (part: PartName): boolean => part === null || part === 'default';

function dismissOnEscape(overlay: Overlay, { keyname }: KeyPress): boolean {
  if (keyname === 'Escape') overlay.dismiss();
  return keyname === 'Escape';
}

class Popup extends Notify {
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
    if (content && part !== 'title,icon') content.setVisible(true);
    return super.setContent(part, content);
  }

  override onKey(press: KeyPress): boolean {
    return dismissOnEscape(this, press);
  }
}

class Ctxpopup extends Overlay {
  override dismiss(): void {
    if (this.visible && (this.first || this.getContent(null))) super.dismiss();
  }

  override setContent(part: PartName, content: SceneObject | null): boolean {
    if (!content) return false;
    if (isMain(part)) this.clear();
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
