import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { Props } from '../core/construct';
import { popupItemsOf } from '../custom/popup';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import { setUp } from '../core/hooks';
import { coverRotation } from '../extension/follow';
import { PopupBase } from '../generated/classes/popup';
import type { PopupItem } from '../generated/classes/popup-item';
import * as c from '../generated/functions';
import { notInside } from '../guards/tree';
import type { ItemOptions } from '../items/add-item';
import { addChoice, ask, choose } from '../navigation/choice';
import { dismissal, whenHidden } from '../navigation/next-signal';
import type { Widget } from './widget';

export type PopupProps = Omit<Props<Popup>, 'buttons'> & { buttons?: readonly (string | Widget)[] };
export type PopupItemOptions = ItemOptions<PopupItem> & { icon?: EvasObject | null };

const BUTTON_PARTS = ['button1', 'button2', 'button3'];

/** A text or a content takes the place of the items. EFL would delete only every other one. */
function dropItemsFor(popup: Popup, part: string | null): void {
  if (part === null || part === 'default') for (const item of popup.items) item.delete();
}

function buttonWith(popup: Popup, text: string): Widget {
  const button = c.elm_button_add(popup);
  button.text = text;
  return button;
}

const answering = /* @__PURE__ */ attached((button: Widget) => {
  const target: { popup?: Popup } = {};
  c.evas_object_smart_callback_add(
    button,
    'clicked',
    () => target.popup && choose(target.popup, button.text),
  );
  return target;
});

/**
 * A dialog over its parent: a title, then a text, a content or items, then up to three buttons.
 *
 * @example
 * const popup = new Popup(win, { title: 'Delete it?', text: 'This is final.', buttons: ['Keep', 'Delete'] });
 * if ((await popup.ask()) === 'Delete') console.log('deleted');
 */
export class Popup extends PopupBase {
  constructor(parent: Widget, props?: PopupProps) {
    super(parent, props as Props<Popup>);
  }

  /** Plain text. */
  get title(): string {
    return this.getPartText('title,text');
  }

  set title(title: string) {
    // An empty string would leave an empty title bar.
    if (title === '') c.elm_object_part_text_set(this, 'title,text', null);
    else this.setPartText('title,text', title);
  }

  /** Beside the title. */
  get icon(): EvasObject | null {
    // EFL's getter has the icon under the title's name.
    return this.getPartContent('title,text');
  }

  set icon(icon: EvasObject | null) {
    this.setPartContent('title,icon', icon);
  }

  /** Up to three. A string makes a `Button` with that text. Those that are replaced are deleted. */
  get buttons(): Widget[] {
    return BUTTON_PARTS.flatMap((part) => (this.getPartContent(part) as Widget | null) ?? []);
  }

  set buttons(buttons: readonly (string | Widget)[]) {
    const site = 'Popup.buttons';
    const checkOne = (one: string | Widget, name: string) => {
      if (typeof one === 'string') return check.string(one, site, name);
      notInside(site, this, check.object(one, ClassId.Widget, site, name));
      return one;
    };
    const wanted = check.list(buttons, checkOne, site, 'buttons');
    if (wanted.length > BUTTON_PARTS.length)
      check.outOfRange(wanted.length, 'at most 3 long', site, 'buttons');
    const before = this.buttons;
    for (const part of BUTTON_PARTS) this.unsetPartContent(part);
    for (const button of before) if (!wanted.includes(button)) button.delete();
    wanted.forEach((one, index) => {
      const button = typeof one === 'string' ? buttonWith(this, one) : one;
      answering(button).popup = this;
      this.setPartContent(BUTTON_PARTS[index] as string, button);
    });
  }

  get items(): PopupItem[] {
    return [...popupItemsOf(this)];
  }

  /** Adds a row. Rows take the place of the text or content. */
  append(text: string, options: PopupItemOptions = {}): PopupItem {
    check.record(options, 'Popup.append', 'options');
    const { icon = null, ...rest } = options;
    return addChoice<PopupItem>('Popup.append', this, text, rest, (label, func) =>
      c.elm_popup_item_append(this, label, icon, func),
    );
  }

  override setPartText(part: string | null, text: string): void {
    check.string(text, 'Popup.text', 'the text');
    dropItemsFor(this, part);
    super.setPartText(part, text);
  }

  override setPartMarkup(part: string | null, markup: string): void {
    check.string(markup, 'Popup.markup', 'the markup');
    dropItemsFor(this, part);
    super.setPartMarkup(part, markup);
  }

  override setPartContent(part: string | null, content: EvasObject | null): void {
    check.optionalHandle(content, ClassId.EvasObject, 'Popup.content', 'the content');
    notInside('Popup.content', this, content);
    dropItemsFor(this, part);
    super.setPartContent(part, content);
  }

  /** Fades it out. Resolves once it is hidden or deleted. */
  dismiss(): Promise<void> {
    return dismissal(this, c.elm_popup_dismiss);
  }

  /** Resolves once it is hidden or deleted, by whatever means. */
  whenHidden(): Promise<void> {
    return whenHidden(this);
  }

  /**
   * Shows it, waits for a choice, and deletes it.
   * @returns The text of the button or item that was chosen, or null if it went without one.
   */
  ask(): Promise<string | null> {
    return ask(this);
  }

  /** @internal */
  override [setUp](): void {
    coverRotation(this);
  }
}
