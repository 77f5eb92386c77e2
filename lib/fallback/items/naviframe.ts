import { insideCallback } from '../../../binding/runtime/closures';
import { Transition } from '../core/loop';
import { kept } from '../core/properties';
import type { Thing } from '../core/thing';
import type { SceneObject } from '../evas/object';
import type { KeyPress } from '../input/events';
import { Button } from '../widgets/buttons';
import type { PartName } from '../widgets/widget';
import { ItemWidget } from './item-widget';
import { Page } from './page';

type Part = SceneObject | null;
export type PageArguments = [
  title: string | null,
  prev: Part,
  next: Part,
  content: Part,
  style: string | null,
];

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
