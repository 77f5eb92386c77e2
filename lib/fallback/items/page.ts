import { insideCallback } from '../../../binding/runtime/closures';
import type { Callback } from '../core/callbacks';
import { later, Transition } from '../core/loop';
import { keep, kept } from '../core/properties';
import { deleteObject } from '../evas/deletion';
import type { SceneObject } from '../evas/object';
import type { Button } from '../widgets/buttons';
import { setTreeFlag } from '../widgets/focus';
import type { PartName } from '../widgets/widget';
import { Layout } from '../widgets/widget-functions';
import { Item } from './item';
import type { Naviframe } from './naviframe';

const TITLE = 'elm.text.title';
const TEXT_PARTS = new Map([
  ['default', TITLE],
  ['subtitle', 'elm.text.subtitle'],
]);
const SHORT_CONTENT_PARTS = ['prev_btn', 'next_btn', 'icon'];

const textPart = (part: PartName): string => TEXT_PARTS.get(part ?? 'default') ?? (part as string);
const contentPart = (part: PartName): PartName =>
  part && SHORT_CONTENT_PARTS.includes(part) ? `elm.swallow.${part}` : part;

/** A naviframe's item. As in EFL, a layout of its own holds its parts. */
export class Page extends Item {
  pushing = false;
  popping = false;
  spared = false;
  titleEnabled = true;
  onPop: Callback | null = null;
  /** The one that the naviframe made. */
  backButton: Button | null = null;
  readonly slide = new Transition(this);
  readonly titleSlide = new Transition(this);
  readonly #queued: string[] = [];
  readonly #view: Layout;

  constructor(
    readonly nav: Naviframe,
    style: string | null,
  ) {
    super('NaviframeItem', nav);
    this.#view = new Layout('Layout', nav);
    this.#view.theme.shows = (part) =>
      this.titleEnabled || !SHORT_CONTENT_PARTS.map(contentPart).includes(part);
    nav.addMember(this.#view);
    keep(this, 'elm_object_item_style', style ?? 'basic');
  }

  override get view(): Layout {
    return this.#view;
  }

  override get contents(): SceneObject[] {
    return this.#view.theme.members;
  }

  get title(): string | null {
    return this.getText(null);
  }

  override setText(part: PartName, text: string | null): void {
    this.#view.setText(textPart(part), text);
  }

  override getText(part: PartName): string | null {
    return this.#view.getText(textPart(part));
  }

  override setContent(part: PartName, content: SceneObject | null): void {
    this.#view.setContent(contentPart(part), content);
  }

  override getContent(part: PartName): SceneObject | null {
    return this.#view.getContent(contentPart(part));
  }

  override unsetContent(part: PartName): SceneObject | null {
    const content = this.#view.unsetContent(contentPart(part));
    if (this.backButton && content === this.backButton) this.backButton = this.backButton.action = null;
    return content;
  }

  /** The button pops once, unless that pop is vetoed. */
  armBackButton(): void {
    const button = this.backButton;
    if (!button) return;
    button.action = () => {
      button.action = null;
      this.nav.pop();
    };
  }

  setFocusable(focusable: boolean): void {
    setTreeFlag(this.#view, 'unfocusableBy', !focusable);
  }

  showTitleParts(): void {
    for (const part of SHORT_CONTENT_PARTS) this.getContent(part)?.setVisible(this.titleEnabled);
  }

  takeFocus(): void {
    const hasWidgets = this.#view.children.some((child) => child.is('Widget'));
    this.nav.canvas.focus.give(hasWidgets ? this.#view : this.nav);
  }

  /** A new theme drops the animation that was running. */
  restyle(style: string | null): void {
    if ((style ?? 'basic') === kept<string>(this, 'elm_object_item_style')) return;
    keep(this, 'elm_object_item_style', style ?? 'basic');
    this.slide.stop();
    this.nav.freeze(false, this);
  }

  #finishShowing(): void {
    const { nav } = this;
    this.setFocusable(true);
    nav.recoverFocus();
    nav.freeze(false, this);
    this.pushing = false;
    nav.emit('transition,finished', this);
    if (this === nav.top) nav.emit('item,activated', this);
  }

  #finishHiding(): void {
    if (this === this.nav.top) return;
    this.#view.setVisible(false);
    this.nav.freeze(false, this);
  }

  override signalTheme(emission: string, source: string): void {
    super.signalTheme(emission, source);
    this.#queued.push(emission);
    later(() => this.handleSignals(1));
  }

  /** Acts on what its theme has queued, by default all of it. */
  handleSignals(count = Infinity): void {
    for (let emission; count-- > 0 && !this.dying && (emission = this.#queued.shift());) {
      if (emission === 'elm,action,show,finished') this.#finishShowing();
      if (emission === 'elm,action,pushed,finished') this.#finishHiding();
      if (emission === 'elm,action,popped,finished') this.nav.finishPop(this);
      if (emission === 'elm,action,title,clicked') this.nav.emit('title,clicked', this);
      if (emission === 'elm,action,title,transition,finished')
        this.nav.emit('title,transition,finished', this);
    }
  }

  slideUntil(end: 'show' | 'pushed' | 'popped'): void {
    if (!this.dying) this.slide.start(() => this.signalTheme(`elm,action,${end},finished`, 'elm'));
  }

  #evictParts(): void {
    for (const part of [...(this.nav.preserves ? [] : [null]), 'icon', 'prev_btn', 'next_btn']) {
      const content = this.unsetContent(part);
      if (content) deleteObject(content);
    }
  }

  protected override tearDown(): void {
    const { nav } = this;
    this.endWrapper();
    if (this.spared && insideCallback() && !nav.dying) this.#evictParts();
    if (nav.preserves && !nav.discarding) this.unsetContent(null)?.setVisible(false);
    const wasTop = this === nav.top;
    nav.unlink(this);
    const below = nav.top;
    if (wasTop && below && !nav.discarding) {
      below.setFocusable(true);
      this.setFocusable(false);
      nav.freeze(false, below);
      below.view.stackAtEnd('top');
      below.view.setVisible(true);
      nav.recoverFocus();
      nav.emit('item,activated', below);
    }
    this.#view.delete();
    if (this.pushing) nav.cancelPush(this);
  }
}
