import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import { setUp } from '../core/hooks';
import { coverRotation } from '../extension/follow';
import { CtxpopupBase } from '../generated/classes/ctxpopup';
import type { CtxpopupItem } from '../generated/classes/ctxpopup-item';
import * as c from '../generated/functions';
import type { ItemOptions } from '../items/add-item';
import { addChoice, ask } from '../navigation/choice';
import { dismissal, whenHidden } from '../navigation/next-signal';

export type CtxpopupItemOptions = ItemOptions<CtxpopupItem> & { icon?: EvasObject | null };

type Place = (label: string, icon: EvasObject | null, func: c.Elm_Ctxpopup_Item_Cb) => CtxpopupItem;

function add(
  site: string,
  menu: Ctxpopup,
  text: string,
  options: CtxpopupItemOptions,
  place: Place,
): CtxpopupItem {
  check.record(options, site, 'options');
  const { icon = null, ...rest } = options;
  return addChoice<CtxpopupItem>(site, menu, text, rest, (label, func) => place(label, icon, func));
}

function dismiss(menu: Ctxpopup): void {
  if (menu.content && menu.direction !== 'unknown') return c.elm_ctxpopup_dismiss(menu);
  // It is empty or not laid out yet. EFL would leave it, or cancel the fade as it opens.
  menu.hide();
  if (!menu.deleted) c.evas_object_smart_callback_call(menu, 'dismissed');
}

/**
 * A small menu, or any content, that points at its `position`.
 *
 * @example
 * const menu = new Ctxpopup(win, { position: [120, 80] });
 * menu.append('Copy');
 * menu.append('Paste');
 * console.log(await menu.ask());
 */
export class Ctxpopup extends CtxpopupBase {
  append(text: string, options: CtxpopupItemOptions = {}): CtxpopupItem {
    return add('Ctxpopup.append', this, text, options, (...args) =>
      c.elm_ctxpopup_item_append(this, ...args),
    );
  }

  prepend(text: string, options: CtxpopupItemOptions = {}): CtxpopupItem {
    return add('Ctxpopup.prepend', this, text, options, (...args) =>
      c.elm_ctxpopup_item_prepend(this, ...args),
    );
  }

  insertBefore(before: CtxpopupItem, text: string, options: CtxpopupItemOptions = {}): CtxpopupItem {
    return add('Ctxpopup.insertBefore', this, text, options, (...args) =>
      c.elm_ctxpopup_item_insert_before(this, before, ...args),
    );
  }

  insertAfter(after: CtxpopupItem, text: string, options: CtxpopupItemOptions = {}): CtxpopupItem {
    return add('Ctxpopup.insertAfter', this, text, options, (...args) =>
      c.elm_ctxpopup_item_insert_after(this, after, ...args),
    );
  }

  /** Fades it out. Resolves once it is hidden or deleted. */
  dismiss(): Promise<void> {
    return dismissal(this, dismiss);
  }

  /** Resolves once it is hidden or deleted, by whatever means. */
  whenHidden(): Promise<void> {
    return whenHidden(this);
  }

  /**
   * Shows it, waits for a choice, and deletes it.
   * @returns The text of the item that was chosen, or null if it went without one.
   */
  ask(): Promise<string | null> {
    return ask(this);
  }

  /** @internal */
  override [setUp](): void {
    coverRotation(this);
  }
}
