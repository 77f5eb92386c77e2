import { markupToText } from '../../views/plain-text';
import { Listeners } from '../core/callbacks';
import { keep, kept } from '../core/properties';
import * as recorded from '../core/recorded';
import { type Kind, remove, type Thing } from '../core/thing';
import type { Canvas } from '../evas/canvas';
import { evict } from '../evas/deletion';
import { Edje } from '../evas/edje';
import { SceneObject } from '../evas/object';
import type { KeyPress } from '../input/events';
import { reviewFocus, reviewFocusWithin, setTreeFlag } from './focus';
import type { FocusManager, FocusNode } from './focus-manager';

export type PartName = string | null;

/** What a part that holds one line makes of markup. */
export const decodeEntities = (markup: string): string => markup.replace(/&#?\w+;/g, markupToText);

/** An Elementary widget. The names of its parts are those that real EFL answered to. */
export class Widget extends SceneObject {
  /** What it deletes with itself, in this order. */
  readonly children: SceneObject[] = [];
  readonly inputListeners = new Listeners<'any'>();
  disabledBy = 0;
  unfocusableBy = 0;
  /** The order that the program gave for the focus. */
  focusChain: Widget[] = [];
  hasFocus = false;
  focusNode: FocusNode | null = null;
  /** Only a window and an overlay have one. */
  focusManager: FocusManager | undefined;
  #theme: Edje | undefined;

  constructor(kind: Kind, parent: Widget | Canvas) {
    super(kind, parent instanceof Widget ? parent.canvas : parent);
    if (this.is('LayoutWidget')) void this.theme;
    if (!(parent instanceof Widget)) return;
    this.eoParent = parent;
    parent.adopt(this);
  }

  /** Its theme's Edje, which holds its parts. */
  get theme(): Edje {
    if (!this.#theme) this.addMember((this.#theme = new Edje(this.canvas)));
    return this.#theme;
  }

  /** Itself and its parents, innermost first. */
  get lineage(): Widget[] {
    return [this, ...(this.parentWidget?.lineage ?? [])];
  }

  /** The widgets below it, each before its own children. */
  get descendants(): Widget[] {
    return this.children.flatMap((child) => (child instanceof Widget ? [child, ...child.descendants] : []));
  }

  get disabled(): boolean {
    return this.disabledBy > 0;
  }

  get focusable(): boolean {
    return kept<boolean>(this, 'elm_object_focus_allow');
  }

  set focusable(focusable: boolean) {
    keep(this, 'elm_object_focus_allow', focusable);
  }

  /** The children that the focus visits first. The others follow in the order that they could have it. */
  get focusOrder(): readonly SceneObject[] {
    return this.focusChain;
  }

  /** Whether its children can have the focus yet. */
  get admitsFocus(): boolean {
    return true;
  }

  adopt(child: SceneObject): void {
    if (child.parentWidget === this) return;
    child.parentWidget?.disown(child);
    child.parentWidget = this;
    this.children.push(child);
    if (!(child instanceof Widget)) return;
    child.#inheritDisabled(this.disabledBy);
    reviewFocus(this);
    reviewFocus(child);
  }

  disown(child: SceneObject): void {
    if (child instanceof Widget && child.hasFocus)
      for (const on of [true, false]) setTreeFlag(child, 'unfocusableBy', on);
    remove(this.children, child);
    child.parentWidget = null;
    if (!(child instanceof Widget)) return;
    child.#inheritDisabled(-this.disabledBy);
    reviewFocus(child);
    reviewFocus(this);
  }

  /** Being unfocusable, in contrast, is neither gained nor lost with a parent. */
  #inheritDisabled(change: number): void {
    if (change !== 0) for (const widget of [this, ...this.descendants]) widget.disabledBy += change;
  }

  /** Gives a child up. A widget then belongs to the window. */
  release(child: SceneObject): void {
    if (child instanceof Widget) this.canvas.window.adopt(child);
    else this.disown(child);
    child.leaveContainer();
  }

  override addMember(member: SceneObject): void {
    super.addMember(member);
    member.setVisible(this.visible);
  }

  override setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    super.setVisible(visible);
    reviewFocusWithin(this);
    for (const member of [...this.members]) member.setVisible(visible);
  }

  protected textPart(part: PartName): recorded.Part | undefined {
    return recorded.texts[this.kind]?.[part ?? ''];
  }

  protected contentPart(part: PartName): string | undefined {
    return recorded.contents[this.kind]?.[part ?? '']?.[0];
  }

  setText(part: PartName, text: string | null): boolean {
    const [slot, decodes] = this.textPart(part) ?? [];
    if (slot) this.theme.texts.set(slot, decodes && text ? decodeEntities(text) : text);
    return slot !== undefined;
  }

  getText(part: PartName): string | null {
    const [slot = ''] = this.textPart(part) ?? [];
    if (this.#theme?.texts.has(slot)) return this.#theme.texts.get(slot) ?? null;
    return slot === 'main' ? kept<string | null>(this, 'elm_object_text') : null;
  }

  setContent(part: PartName, content: SceneObject | null): boolean {
    const slot = this.contentPart(part);
    if (slot) this.fill(slot, content);
    return slot !== undefined;
  }

  getContent(part: PartName): SceneObject | null {
    return this.#theme?.swallowed.get(this.contentPart(part) ?? '') ?? null;
  }

  unsetContent(part: PartName): SceneObject | null {
    const content = this.getContent(part);
    if (!content) return null;
    const holder = content.parentWidget ?? this;
    holder.release(content);
    if (content.eoParent === holder) content.eoParent = null;
    return content;
  }

  /** Puts `content` in a slot of the theme, and deletes what was there. */
  fill(slot: string, content: SceneObject | null): void {
    const old = this.theme.swallowed.get(slot);
    if (old === content) return;
    if (old) evict(old);
    if (!content || content.dying || this.dying) return;
    this.adopt(content);
    this.theme.swallow(slot, content);
    if (this.is('LayoutWidget')) content.eoParent = this;
  }

  signalTheme(emission: string, source: string): void {
    this.theme.themeSignals.send(emission, source);
  }

  /** A key went down while it, or a widget within it, had the focus. Gives whether it took the key. */
  onKey(_press: KeyPress): boolean {
    return false;
  }

  /** The wheel turned over it. Gives whether it took the turn. */
  onWheel(_z: number): boolean {
    return false;
  }

  /** The main button was pressed and released on it. */
  onClick(_count: number): void {}

  /** Whether its theme keeps that content out of sight, though the content's own flag says visible. */
  hides(_content: SceneObject): boolean {
    return false;
  }

  /** A layout swaps its theme, which is its first child, with its last. */
  protected get deletionOrder(): SceneObject[] {
    const { children } = this;
    return this.is('LayoutWidget') ? [...children.slice(-1), ...children.slice(0, -1)] : [...children];
  }

  protected override get holdings(): Thing[] {
    return this.deletionOrder;
  }

  protected override tearDown(): void {
    const node = this.focusNode;
    this.focusNode = null;
    node?.manager.remove(node);
    super.tearDown();
  }

  protected override deleteParts(): void {
    for (const child of this.deletionOrder) {
      if (child.parentWidget !== this) continue;
      this.disown(child);
      child.delete();
    }
    super.deleteParts();
  }
}
