import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import { NaviframeBase } from '../generated/classes/naviframe';
import * as c from '../generated/functions';
import { ownItem } from '../guards/items';
import { addPage, type PageOptions } from '../navigation/add-page';
import { isPopped, stackOf } from '../navigation/page-stack';
import type { NaviframeItem } from './naviframe-item';

/** Resolves with the page once it is in view, or can no longer be. It never rejects. */
export interface PageTransition extends Promise<NaviframeItem> {
  /** The page, which is on the stack already. */
  readonly item: NaviframeItem;
}

function transitionTo(nav: Naviframe, item: NaviframeItem): PageTransition {
  const arrived = stackOf(nav).rest();
  return Object.assign(
    arrived.then(() => item),
    { item },
  );
}

function checkPage(nav: Naviframe, page: NaviframeItem, site: string): void {
  check.handle(page, ClassId.NaviframeItem, site, 'page');
  ownItem(site, nav, page);
  if (isPopped(page)) throw new EflError('ERR_EFL_INVALID_STATE', `${site}: the page has been popped`);
}

function pageWith(nav: Naviframe, content: EvasObject): NaviframeItem {
  const page = nav.items.find((one) => one.content === content);
  if (!page) throw new RangeError('Naviframe.promote: no page has that content');
  return page;
}

/**
 * A stack of pages, of which the top one is in view. The stack changes at once; the transitions follow,
 * one after another, and can be awaited.
 *
 * @example
 * const nav = new Naviframe(win);
 * win.content = nav;
 * nav.push(new Label(nav, { text: 'First' }), { title: 'Home' });
 * await nav.push(new Label(nav, { text: 'Second' }), { title: 'Details' });
 * await nav.pop();
 */
export class Naviframe extends NaviframeBase {
  /** The pages, from the bottom one up. A popped page is not among them, even while it is still in view. */
  get items(): NaviframeItem[] {
    return stackOf(this).pages;
  }

  get topItem(): NaviframeItem | null {
    return stackOf(this).top;
  }

  get bottomItem(): NaviframeItem | null {
    return this.items[0] ?? null;
  }

  /** Whether pages are sliding, or waiting to. */
  get inTransition(): boolean {
    return stackOf(this).busy;
  }

  /** Puts a new page on top. */
  push(content: EvasObject | null, options: PageOptions = {}): PageTransition {
    const page = addPage('Naviframe.push', this, content, options, (...args) =>
      c.elm_naviframe_item_push(this, ...args),
    );
    return transitionTo(this, page);
  }

  /** Puts a new page under `page`, with no transition. */
  insertBefore(page: NaviframeItem, content: EvasObject | null, options: PageOptions = {}): NaviframeItem {
    checkPage(this, page, 'Naviframe.insertBefore');
    return addPage('Naviframe.insertBefore', this, content, options, (...args) =>
      c.elm_naviframe_item_insert_before(this, page, ...args),
    );
  }

  /** Puts a new page over `page`, with no transition. */
  insertAfter(page: NaviframeItem, content: EvasObject | null, options: PageOptions = {}): NaviframeItem {
    checkPage(this, page, 'Naviframe.insertAfter');
    return addPage('Naviframe.insertAfter', this, content, options, (...args) =>
      c.elm_naviframe_item_insert_after(this, page, ...args),
    );
  }

  /**
   * Removes the top page. During a transition, it slides out when that has ended.
   * @returns True once the page has gone. False if its `onPop` vetoed, or there is no page.
   */
  pop(): Promise<boolean> {
    const stack = stackOf(this);
    const { top } = stack;
    if (!top || !stack.mayPop(top)) return Promise.resolve(false);
    return stack.remove(top).then(() => true);
  }

  /**
   * Removes every page above `page`. Only the top one's `onPop` is called.
   * @returns True once `page` is in view. False if that `onPop` vetoed, and then no page is removed.
   */
  popTo(page: NaviframeItem): Promise<boolean> {
    checkPage(this, page, 'Naviframe.popTo');
    const stack = stackOf(this);
    const above = stack.pages;
    above.splice(0, above.indexOf(page) + 1);
    const top = above.pop();
    if (top && !stack.mayPop(top)) return Promise.resolve(false);
    for (const between of above.reverse()) {
      if (stack.isInterrupted) void stack.remove(between);
      else between.delete();
    }
    return (top ? stack.remove(top) : stack.rest()).then(() => true);
  }

  /** Moves a page, or the page that has this content, to the top, as if it were pushed. */
  promote(pageOrContent: NaviframeItem | EvasObject): PageTransition {
    const page = isA(pageOrContent, ClassId.EvasObject)
      ? pageWith(this, pageOrContent as EvasObject)
      : (pageOrContent as NaviframeItem);
    checkPage(this, page, 'Naviframe.promote');
    c.elm_naviframe_item_promote(page);
    return transitionTo(this, page);
  }

  // Its parts are those of the top page.

  override getPartText(part: string | null): string {
    return this.topItem?.getPartText(part) ?? '';
  }

  override setPartText(part: string | null, text: string): void {
    this.topItem?.setPartText(part, text);
  }

  override getPartMarkup(part: string | null): string {
    return this.topItem?.getPartMarkup(part) ?? '';
  }

  override setPartMarkup(part: string | null, markup: string): void {
    this.topItem?.setPartMarkup(part, markup);
  }

  override getPartContent(part: string | null): EvasObject | null {
    return this.topItem?.getPartContent(part) ?? null;
  }

  /** Fills a part of the top page. With no page, where EFL would do nothing, it pushes one first. */
  override setPartContent(part: string | null, content: EvasObject | null): void {
    const { topItem } = this;
    if (topItem) topItem.setPartContent(part, content);
    else if (content === null) return;
    else if (part === null || part === 'default') void this.push(content, { titleEnabled: false });
    else this.push(null).item.setPartContent(part, content);
  }

  override unsetPartContent(part: string | null): EvasObject | null {
    return this.topItem?.unsetPartContent(part) ?? null;
  }
}
