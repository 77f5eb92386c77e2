import * as c from '../../generated/constants';
import { remove } from '../core/thing';
import type { SceneObject } from '../evas/object';
import type { Widget } from './widget';

const isWidget = (object: SceneObject): object is Widget => object.is('Widget');

const isEligible = (widget: Widget): boolean =>
  widget.visible && !widget.ownDisabled && !widget.ownUnfocusable;

function isReachable(widget: Widget): boolean {
  const { lineage } = widget;
  const inUse = (each: Widget) => !each.ownDisabled && !each.ownUnfocusable;
  return (
    widget.visible && lineage.length > 1 && lineage.every(inUse) && lineage.at(-1) === widget.canvas.window
  );
}

/** What can take the focus within `root`, in order. */
function candidatesIn(root: Widget): Widget[] {
  return root.focusOrder
    .filter(isWidget)
    .filter(isEligible)
    .flatMap((child) => [...(child.focusable ? [child] : []), ...candidatesIn(child)]);
}

/** Which of a window's widgets has the focus, and which had it before. */
export class Focus {
  /** Whether the window itself has the focus. */
  active = false;
  /** The Evas object that keys go to first. */
  object: SceneObject | null = null;
  /** The latest is last. */
  readonly #history: Widget[] = [];
  /** The open overlays, which keep the focus among their own widgets. */
  readonly #overlays: Widget[] = [];

  get widget(): Widget | null {
    return this.#history.at(-1) ?? null;
  }

  /** One that cannot have the focus passes it to its first widget that can. */
  give(widget: Widget): void {
    if (!isReachable(widget)) return;
    const isOverlay = this.#overlays.includes(widget);
    const taker = widget.focusable && !isOverlay ? widget : candidatesIn(widget)[0];
    if (taker || isOverlay) this.#move(this.widget, taker ?? widget);
  }

  takeFrom(widget: Widget): void {
    if (widget === this.widget) this.#fallBack(widget);
  }

  /** Lets go of the widgets that can no longer have it. */
  review(): void {
    const { widget } = this;
    if (!widget) return;
    const keeps = (each: Widget) => isReachable(each) && (each.focusable || this.#overlays.includes(each));
    for (const each of this.#history.slice(0, -1)) if (!keeps(each)) remove(this.#history, each);
    if (!keeps(widget)) this.#fallBack(widget);
  }

  /** For a window that has just got the focus. */
  activate(window: Widget): void {
    this.active = true;
    const first = this.widget ?? candidatesIn(window)[0];
    if (first) this.#move(null, first);
  }

  step(window: Widget, by: 1 | -1): boolean {
    const order = candidatesIn(this.#overlays.at(-1) ?? window);
    const at = this.widget ? order.indexOf(this.widget) : -1;
    const next = order.at(at < 0 ? Math.min(by, 0) : (at + by) % order.length);
    if (next) this.#move(this.widget, next);
    return next !== undefined;
  }

  setOverlay(overlay: Widget, open: boolean): void {
    remove(this.#overlays, overlay);
    if (open) this.#overlays.push(overlay);
    if (open) return this.give(overlay);
    const { widget } = this;
    const inside = this.#history.filter((each) => each.lineage.includes(overlay));
    for (const each of inside) if (each !== widget) remove(this.#history, each);
    if (widget && inside.includes(widget)) this.#fallBack(widget, overlay);
  }

  setObject(object: SceneObject | null): void {
    const old = this.object;
    if (old === object) return;
    this.object = object;
    old?.fire(c.EVAS_CALLBACK_FOCUS_OUT);
    object?.fire(c.EVAS_CALLBACK_FOCUS_IN);
  }

  #fallBack(from: Widget, closed?: Widget): void {
    this.#history.pop();
    const { window } = from.canvas;
    const isOther = (each: Widget) => each !== from && !(closed && each.lineage.includes(closed));
    const overlay = this.#overlays.at(-1);
    const previous = this.#history.findLast((each) => !overlay || each.lineage.includes(overlay));
    this.#move(
      from,
      window.dying ? null : (previous ?? candidatesIn(overlay ?? window).find(isOther) ?? overlay ?? null),
    );
  }

  #move(from: Widget | null, to: Widget | null): void {
    if (from === to) return;
    if (to) {
      remove(this.#history, to);
      this.#history.push(to);
    }
    from?.emit('unfocused');
    if (to !== this.widget) return;
    this.setObject(to);
    to?.emit('focused');
  }
}
