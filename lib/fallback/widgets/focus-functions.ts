import * as c from '../../generated/constants';
import { type Functions, unsupported } from '../core/functions';
import type { Canvas } from '../evas/canvas';
import type { SceneObject } from '../evas/object';
import { reviewFocus, setTreeFlag } from './focus';
import type { Widget } from './widget';

export const focusFunctions: Functions = {
  elm_object_focus_set(widget: Widget, focused) {
    if (focused) widget.canvas.focus.give(widget);
    else widget.canvas.focus.takeFrom(widget);
  },
  elm_object_focus_get(widget: Widget) {
    const { focus } = widget.canvas;
    return focus.active && (widget.hasFocus || (focus.widget?.lineage.includes(widget) ?? false));
  },
  elm_object_focused_object_get: (widget: Widget) => widget.canvas.focus.widget,
  elm_object_focus_allow_set(widget: Widget, focusable) {
    widget.focusable = focusable;
    reviewFocus(widget);
  },
  elm_object_focus_allow_get: (widget: Widget) =>
    widget.focusable || widget.children.some((child) => child.is('Widget')),
  elm_object_tree_focus_allow_set: (widget: Widget, allowed) =>
    setTreeFlag(widget, 'unfocusableBy', !allowed),
  elm_object_tree_focus_allow_get: (widget: Widget) => widget.unfocusableBy === 0,
  elm_object_focus_custom_chain_get: (widget: Widget) => widget.focusChain.filter(({ dying }) => !dying),
  elm_object_focus_custom_chain_set: (widget: Widget, chain: Widget[]) => void (widget.focusChain = chain),
  elm_object_focus_custom_chain_unset: (widget: Widget) => void (widget.focusChain = []),
  elm_object_focus_next({ canvas }: Widget, direction) {
    if (direction > c.ELM_FOCUS_NEXT) unsupported('elm_object_focus_next', 'a direction depends on layout');
    canvas.focus.manager.step(direction === c.ELM_FOCUS_NEXT ? 1 : -1);
  },
  evas_object_focus_set(object: SceneObject, focused) {
    const { focus } = object.canvas;
    if (focused || focus.object === object) focus.setObject(focused ? object : null);
  },
  evas_object_focus_get: (object: SceneObject) => object.canvas.focus.object === object,
  evas_focus_get: (canvas: Canvas) => canvas.focus.object,
  evas_focus_state_get: (canvas: Canvas) => canvas.focus.active,
  evas_focus_in: (canvas: Canvas) => void (canvas.focus.active = true),
  evas_focus_out: (canvas: Canvas) => void (canvas.focus.active = false),
};
