import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { destroy } from '../core/hooks';
import type { EvasObject } from '../evas/evas-object';
import { NaviframeItemBase } from '../generated/classes/naviframe-item';
import * as c from '../generated/functions';
import { nextSignal } from '../navigation/next-signal';
import { isSlidingOut, naviframeOf, pageState } from '../navigation/page-stack';

/** Returns false to keep the page. */
export type PopCallback = (page: NaviframeItem) => unknown;

const titleSlideOf = /* @__PURE__ */ attached((): { ended?: Promise<void>; cutShort?: () => void } => ({}));

/**
 * A page of a naviframe. `delete()` removes it at once, with no transition and no `onPop`.
 *
 * @example
 * const page = await new Naviframe(win).push(new Label(win), { title: 'Inbox' });
 * page.subtitle = '3 unread';
 */
export class NaviframeItem extends NaviframeItemBase {
  /** Plain text. */
  get title(): string {
    return this.text;
  }

  set title(title: string) {
    this.text = title;
  }

  /** Plain text. */
  get subtitle(): string {
    return this.getPartText('subtitle');
  }

  set subtitle(subtitle: string) {
    this.setPartText('subtitle', subtitle);
  }

  get icon(): EvasObject | null {
    return this.getPartContent('icon');
  }

  set icon(icon: EvasObject | null) {
    this.setPartContent('icon', icon);
  }

  /** At the start of the title area. One of your own does not pop by itself. */
  get previousButton(): EvasObject | null {
    return this.getPartContent('prev_btn');
  }

  set previousButton(button: EvasObject | null) {
    this.setPartContent('prev_btn', button);
  }

  /** At the end of the title area. */
  get nextButton(): EvasObject | null {
    return this.getPartContent('next_btn');
  }

  set nextButton(button: EvasObject | null) {
    this.setPartContent('next_btn', button);
  }

  /** The default theme has `'basic'` and `'overlap'`. */
  override get style(): string {
    return c.elm_naviframe_item_style_get(this);
  }

  override set style(style: string) {
    c.elm_naviframe_item_style_set(this, style);
  }

  /** Called before it is popped, by whatever means. Returning false vetoes the pop. */
  get onPop(): PopCallback | null {
    return pageState(this).onPop;
  }

  set onPop(callback: PopCallback | null) {
    c.elm_naviframe_item_pop_cb_set(this, callback as c.Elm_Naviframe_Item_Pop_Cb | null);
  }

  /** Whether it has a title area. Without one, the content takes the whole page. */
  get titleEnabled(): boolean {
    return c.elm_naviframe_item_title_enabled_get(this);
  }

  set titleEnabled(enabled: boolean) {
    const changes = check.bool(enabled, 'NaviframeItem.titleEnabled', 'the value') !== this.titleEnabled;
    c.elm_naviframe_item_title_enabled_set(this, enabled, false);
    if (changes) titleSlideOf(this).cutShort?.();
  }

  /** Slides the title area in or out. Resolves when that ends, or is cut short. */
  slideTitle(enabled: boolean): Promise<void> {
    const slide = titleSlideOf(this);
    if (check.bool(enabled, 'NaviframeItem.slideTitle', 'enabled') === this.titleEnabled)
      return slide.ended ?? Promise.resolve();
    slide.cutShort?.();
    const finished = nextSignal(naviframeOf(this), 'title,transition,finished', this);
    c.elm_naviframe_item_title_enabled_set(this, enabled, true);
    return (slide.ended = new Promise((resolve) => void finished.then((slide.cutShort = resolve))));
  }

  /** @internal */
  override [destroy](): void {
    // EFL deletes such a page itself in a moment, and would crash if it were gone by then.
    if (!isSlidingOut(this)) super[destroy]();
  }
}
