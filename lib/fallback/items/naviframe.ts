import { insideCallback } from '../../../binding/runtime/closures';
import { replaced } from '../core/callbacks';
import type { Functions } from '../core/functions';
import { Transition } from '../core/loop';
import { kept } from '../core/properties';
import type { Thing } from '../core/thing';
import type { SceneObject } from '../evas/object';
import type { KeyPress } from '../input/events';
import { Button } from '../widgets/buttons';
import type { PartName, Widget } from '../widgets/widget';
import { ItemWidget } from './item-widget';
import { Page } from './page';

type Part = SceneObject | null;
type PageArguments = [title: string | null, prev: Part, next: Part, content: Part, style: string | null];

interface Slide {
  out: Page;
  in: Page;
  popping: boolean;
}

export class Naviframe extends ItemWidget {
  /** While pages go without being popped, which preserves no content. */
  discarding = false;
  readonly #leaving = new Set<Page>();
  readonly #nextFrame = new Transition(this);
  #slides: Slide[] = [];

  get top(): Page | null {
    return this.last as Page | null;
  }

  get preserves(): boolean {
    return kept<boolean>(this, 'elm_naviframe_content_preserve_on_pop');
  }

  freeze(frozen: boolean, ...pages: Page[]): void {
    if (!kept<boolean>(this, 'elm_naviframe_event_enabled'))
      for (const { view } of pages) view.frozen = frozen;
  }

  recoverFocus(): void {
    this.focusNode?.manager.focus(this.focusNode);
  }

  newPage(below: Page | null, ...[title, prev, next, content, style]: PageArguments): Page {
    const page = new Page(this, style);
    if (title !== null) page.setText(null, title);
    if (!prev && below && kept<boolean>(this, 'elm_naviframe_prev_btn_auto_pushed')) {
      prev = page.backButton = new Button('Button', this);
      page.backButton.setText(null, below.title ?? 'Back');
      page.armBackButton();
    }
    page.setContent('prev_btn', prev);
    page.setContent('next_btn', next);
    page.setContent(null, content);
    page.backButton?.setVisible(true);
    return page;
  }

  push(page: Page): Page {
    const covered = this.top;
    page.view.setVisible(true);
    page.view.stackAtEnd('top');
    if (covered) {
      page.setFocusable(false);
      covered.setFocusable(false);
      this.freeze(true, page, covered);
      this.#slideSoon({ out: covered, in: page, popping: false });
      covered.pushing = false;
      page.pushing = true;
    } else {
      page.takeFocus();
    }
    this.link(page);
    if (!covered) this.emit('item,activated', page);
    return page;
  }

  insertBefore(next: Page, ...parts: PageArguments): Page {
    const page = this.newPage(next.previous as Page | null, ...parts);
    this.link(page, next);
    page.setFocusable(false);
    page.view.setVisible(false);
    return page;
  }

  insertAfter(previous: Page, ...parts: PageArguments): Page {
    const page = this.newPage(previous, ...parts);
    this.link(page, previous.next);
    if (page !== this.top) return page;
    previous.setFocusable(false);
    page.view.stackAtEnd('top');
    page.view.setVisible(true);
    previous.view.setVisible(false);
    previous.slide.stop();
    page.takeFocus();
    this.emit('item,activated', page);
    return page;
  }

  /** Makes the pages hand their parts to `deleteObject`, as the addon does for a pop from a callback. */
  #sparePages(): void {
    if (insideCallback()) for (const page of this.items as Page[]) page.spared = true;
  }

  pop(): SceneObject | null {
    this.#sparePages();
    const page = this.top;
    if (!page || page.pushing || page.popping) return null;
    page.popping = true;
    if (page.onPop?.call(page) === false) {
      page.armBackButton();
      page.popping = false;
      return null;
    }
    const content = this.preserves ? page.getContent(null) : null;
    const below = page.previous as Page | null;
    this.unlink(page);
    if (!below) {
      page.delete();
      return content;
    }
    page.setFocusable(false);
    this.freeze(true, page, below);
    below.view.setVisible(true);
    this.#leaving.add(page);
    this.#slideSoon({ out: page, in: below, popping: true });
    return content;
  }

  /** Both pages stop where they are, and start to move on the next frame. */
  #slideSoon(slide: Slide): void {
    for (const page of [slide.out, slide.in]) {
      page.handleSignals();
      page.slide.stop();
    }
    this.#slides.push(slide);
    if (this.#nextFrame.running) return;
    this.#nextFrame.start(() => {
      for (const { out, in: arriving, popping } of this.#slides.splice(0)) {
        arriving.slideUntil('show');
        out.slideUntil(popping ? 'popped' : 'pushed');
      }
    });
  }

  /** For a page that is deleted while it is being pushed. */
  cancelPush(page: Page): void {
    this.#slides = this.#slides.filter((slide) => (slide.popping ? slide.out : slide.in) !== page);
  }

  finishPop(page: Page): void {
    this.top?.view.stackAtEnd('top');
    if (this.preserves) page.setFocusable(true);
    this.#leaving.delete(page);
    page.delete();
  }

  popTo(page: Page): void {
    this.#sparePages();
    if (page === this.top) return;
    this.discarding = true;
    for (let between; (between = this.top?.previous) && between !== page && page.linked;) between.delete();
    this.discarding = false;
    this.pop();
  }

  promote(page: Page): void {
    if (page === this.top) return;
    this.unlink(page);
    this.push(page);
  }

  override setText(part: PartName, text: string | null): boolean {
    this.top?.setText(part, text);
    return this.top !== null;
  }

  override getText(part: PartName): string | null {
    return this.top?.getText(part) ?? null;
  }

  override setContent(part: PartName, content: Part): boolean {
    this.top?.setContent(part, content);
    return this.top !== null;
  }

  override getContent(part: PartName): Part {
    return this.top?.getContent(part) ?? null;
  }

  override unsetContent(part: PartName): Part {
    return this.top?.unsetContent(part) ?? null;
  }

  override signalTheme(emission: string, source: string): void {
    this.top?.signalTheme(emission, source);
  }

  override onKey({ keyname }: KeyPress): boolean {
    const { top } = this;
    if (keyname !== 'Escape' || !top || top.pushing || top.popping) return false;
    this.pop();
    return true;
  }

  protected override get holdings(): Thing[] {
    const pages = [...this.items, ...this.#leaving] as Page[];
    return [
      ...super.deletionOrder,
      ...pages.sort((a, b) => this.children.indexOf(a.view) - this.children.indexOf(b.view)),
    ];
  }

  protected override get deletionOrder(): SceneObject[] {
    return [...this.children];
  }

  override clear(): void {
    this.discarding = true;
    for (const page of [...this.items.reverse(), ...this.#leaving]) page.delete();
  }
}

function enableTitle(page: Page, enabled: boolean, animated = false): void {
  if (enabled === page.titleEnabled) return;
  page.titleEnabled = enabled;
  page.handleSignals();
  page.titleSlide.stop();
  if (enabled || !animated) page.showTitleParts();
  if (!animated) return;
  page.titleSlide.start(() => {
    page.showTitleParts();
    page.signalTheme('elm,action,title,transition,finished', 'elm');
  });
}

const restyle = (page: Page, style: string | null): void => page.restyle(style);

export const naviframeFunctions: Functions = {
  elm_naviframe_add: (parent: Widget) => new Naviframe('Naviframe', parent),
  elm_naviframe_items_get: (nav: Naviframe) => nav.items,
  elm_naviframe_top_item_get: (nav: Naviframe) => nav.top,
  elm_naviframe_bottom_item_get: (nav: Naviframe) => nav.first,
  elm_naviframe_item_push: (nav: Naviframe, ...parts: PageArguments) =>
    nav.push(nav.newPage(nav.top, ...parts)),
  elm_naviframe_item_insert_before: (nav: Naviframe, next: Page, ...parts: PageArguments) =>
    nav.insertBefore(next, ...parts),
  elm_naviframe_item_insert_after: (nav: Naviframe, previous: Page, ...parts: PageArguments) =>
    nav.insertAfter(previous, ...parts),
  elm_naviframe_item_pop: (nav: Naviframe) => nav.pop(),
  elm_naviframe_item_pop_to: (page: Page) => page.nav.popTo(page),
  elm_naviframe_item_promote: (page: Page) => page.nav.promote(page),
  elm_naviframe_item_simple_promote(nav: Naviframe, content: SceneObject) {
    const page = nav.items.find((each) => each.getContent(null) === content);
    if (page) nav.promote(page as Page);
  },
  elm_naviframe_item_pop_cb_set: (page: Page, fn) => void (page.onPop = replaced(page.onPop, fn, page)),
  elm_naviframe_item_style_set: restyle,
  elm_naviframe_item_style_get: (page: Page) => kept<string>(page, 'elm_object_item_style'),
  elm_naviframe_item_title_enabled_set: enableTitle,
  elm_naviframe_item_title_enabled_get: (page: Page) => page.titleEnabled,
  elm_naviframe_item_title_visible_set: (page: Page, visible) => enableTitle(page, visible),
  elm_naviframe_item_title_visible_get: (page: Page) => page.titleEnabled,
};
