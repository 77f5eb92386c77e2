import * as c from '../../generated/constants';
import type { SceneObject } from '../evas/object';
import type { FocusManager } from './focus-manager';
import type { Widget } from './widget';

/** Puts a widget into the order of the focus, or takes it out, as its state now demands. */
export function reviewFocus(widget: Widget): void {
  if (widget.focusManager) return;
  const { parentWidget: parent, focusNode: old } = widget;
  const above = parent?.focusManager?.root ?? parent?.focusNode;
  const takesFocus = widget.focusable;
  const wanted =
    above &&
    widget.visible &&
    !widget.dying &&
    parent?.admitsFocus &&
    widget.disabledBy + widget.unfocusableBy === 0 &&
    (takesFocus || widget.children.some((child) => child.is('Widget')));
  if (old && wanted && old.manager === above.manager && old.takesFocus === takesFocus) {
    if (old.parent !== above) old.manager.move(old, above);
    return;
  }
  if (!old && !wanted) return;
  widget.focusNode = null;
  old?.manager.remove(old);
  if (wanted && !widget.focusNode) widget.focusNode = above.manager.add(widget, above, takesFocus);
  reviewFocusWithin(widget);
  const { focus } = widget.canvas;
  if (focus.waiting === widget) focus.give(widget);
}

/**
 * Elementary counts, in each widget, how many of it and its parents are disabled, and how many unfocusable.
 * This sets or clears a widget's own share, and passes the change down.
 */
export function setTreeFlag(widget: Widget, flag: 'disabledBy' | 'unfocusableBy', on: boolean): void {
  const inherited = widget.parentWidget?.[flag] ?? 0;
  const own = widget[flag] + (on ? 1 : -1) - inherited;
  const count = inherited + (own === 0 || own === 1 ? own : Number(on));
  if (count === widget[flag]) return;
  widget[flag] = count;
  reviewFocus(widget);
  for (const child of [...widget.children]) if (child.is('Widget')) setTreeFlag(child as Widget, flag, on);
}

export function reviewFocusWithin(widget: Widget): void {
  reviewFocus(widget);
  for (const child of [...widget.children]) if (child.is('Widget')) reviewFocusWithin(child as Widget);
}

/** Where a window's keys go. */
export class Focus {
  /** Whether the window itself has the focus. */
  active = false;
  /** The Evas object that gets them first. */
  object: SceneObject | null = null;
  /** The window's own, or that of the overlay that has taken the focus. */
  manager!: FocusManager;

  /** Asked for the focus while it could not have it, and gets it as soon as it can. */
  waiting: Widget | null = null;

  get widget(): Widget | null {
    return this.manager.current;
  }

  give(widget: Widget): void {
    const node = widget.focusNode ?? (widget.visible ? widget.focusManager?.root : null);
    this.waiting = node ? null : widget;
    node?.manager.focus(node);
  }

  takeFrom(widget: Widget): void {
    if (widget === this.widget) this.manager.giveUp();
  }

  /** The way from one overlay to another leads through the window. */
  switchTo(manager: FocusManager): void {
    const [old, windows] = [this.manager, manager.owner.canvas.window.focusManager as FocusManager];
    if (manager === old) return;
    if (old !== windows) {
      this.manager = windows;
      old.forget();
      windows.resume();
    }
    this.manager = manager;
    if (manager !== windows && windows.current) this.mark(windows.current, false);
  }

  mark(widget: Widget, focused: boolean): void {
    if (widget.hasFocus === focused) return;
    widget.hasFocus = focused;
    widget.emit(focused ? 'focused' : 'unfocused');
    if (widget.hasFocus) this.setObject(widget);
    else if (this.object === widget) this.setObject(null);
  }

  setObject(object: SceneObject | null): void {
    const old = this.object;
    if (old === object) return;
    this.object = object;
    old?.fire(c.EVAS_CALLBACK_FOCUS_OUT);
    object?.fire(c.EVAS_CALLBACK_FOCUS_IN);
  }
}
