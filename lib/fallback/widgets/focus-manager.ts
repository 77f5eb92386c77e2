import { later } from '../core/loop';
import { remove } from '../core/thing';
import type { Widget } from './widget';

/** A widget's place in the order of the focus. */
export interface FocusNode {
  readonly widget: Widget;
  readonly manager: FocusManager;
  /** False for a container, which passes the focus on. */
  readonly takesFocus: boolean;
  parent: FocusNode | null;
  readonly children: FocusNode[];
}

/** The nodes below one, in order, each before its own children. */
function nodesIn({ widget, children }: FocusNode): FocusNode[] {
  const places = new Map(widget.focusOrder.map((child, index) => [child, index]));
  const placeOf = (node: FocusNode) => places.get(node.widget) ?? places.size;
  if (places.size > 0) children.sort((a, b) => placeOf(a) - placeOf(b));
  return children.flatMap((child) => [child, ...nodesIn(child)]);
}

const takersIn = (node: FocusNode): FocusNode[] => nodesIn(node).filter(({ takesFocus }) => takesFocus);

/** The widgets of a window or an overlay that can have the focus, and which of them had it when. */
export class FocusManager {
  readonly root: FocusNode;
  /** The latest is last. */
  #history: FocusNode[] = [];
  #takers = 0;
  /** Takes the focus for an overlay while no widget can, and for one turn after. */
  #standIn: FocusNode | null = null;

  constructor(readonly owner: Widget) {
    this.root = { widget: owner, manager: this, takesFocus: false, parent: null, children: [] };
    this.#reviewStandIn();
  }

  get current(): Widget | null {
    return this.#history.at(-1)?.widget ?? null;
  }

  get #hasWidgets(): boolean {
    return this.#takers > 0;
  }

  get #focus() {
    return this.owner.canvas.focus;
  }

  add(widget: Widget, parent: FocusNode, takesFocus: boolean): FocusNode {
    const node = { widget, manager: this, takesFocus, parent, children: [] };
    parent.children.push(node);
    if (takesFocus && widget !== this.owner && this.#takers++ === 0) this.#reviewStandIn();
    return node;
  }

  move(node: FocusNode, parent: FocusNode): void {
    remove(node.parent?.children ?? [], node);
    (node.parent = parent).children.push(node);
  }

  remove(node: FocusNode): void {
    if (node === this.#history.at(-1) && this.#focus.manager === this) {
      const heir = this.#history.at(-2) ?? this.#firstOtherThan(node);
      if (heir) this.focus(heir);
      else this.#focus.mark(node.widget, false);
    }
    remove(this.#history, node);
    const { parent } = node;
    if (parent) for (const child of [...node.children]) this.move(child, parent);
    remove(parent?.children ?? [], node);
    if (node.takesFocus && node.widget !== this.owner && --this.#takers === 0) this.#reviewStandIn();
  }

  /** A container passes it to its first widget that can have it. */
  focus(node: FocusNode): void {
    const taker = node.takesFocus ? node : takersIn(node)[0];
    const last = this.#history.at(-1);
    if (!taker || (taker === last && this.#focus.manager === this)) return;
    remove(this.#history, taker);
    this.#history.push(taker);
    this.#focus.switchTo(this);
    if (last && last !== taker) this.#focus.mark(last.widget, false);
    this.#focus.mark(taker.widget, true);
  }

  giveUp(): void {
    const last = this.#history.pop();
    if (last) this.#focus.mark(last.widget, false);
    this.resume(last);
  }

  /** Gives the focus back to the widget that had it last, or else to the first. */
  resume(except?: FocusNode): void {
    const heir = this.current ? null : this.#firstOtherThan(except);
    if (this.current) this.#focus.mark(this.current, true);
    else if (heir) this.focus(heir);
  }

  forget(): void {
    if (this.current) this.#focus.mark(this.current, false);
    this.#history = [];
  }

  /** Goes round at the ends. Gives whether anything can have the focus. */
  step(by: 1 | -1): boolean {
    const order = takersIn(this.root).filter((node) => node !== this.#standIn);
    const at = order.findIndex(({ widget }) => widget === this.current);
    const next = order.at(at < 0 ? Math.min(by, 0) : (at + by) % order.length);
    if (next) this.focus(next);
    return next !== undefined;
  }

  /** As in EFL, this may be an empty container, and then the focus stays with a widget that has lost it. */
  #firstOtherThan(node: FocusNode | undefined): FocusNode | undefined {
    const nodes = nodesIn(this.root);
    const first = nodes.findIndex(({ takesFocus }) => takesFocus);
    return first < 0 ? undefined : nodes[nodes[first] === node ? first + 1 : first];
  }

  #reviewStandIn(): void {
    if (this.owner.is('Window')) return;
    if (!this.#hasWidgets) this.#standIn ??= this.add(this.owner, this.root, true);
    else
      later(() => {
        if (!this.#standIn || !this.#hasWidgets) return;
        this.remove(this.#standIn);
        this.#standIn = null;
      });
  }
}
