import type { AnyFunction, Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import type { SceneObject } from '../evas/object';
import { setTreeFlag } from './focus';
import { type PartName, Widget } from './widget';

/** Its file is never read, so it has whatever parts it is asked for. */
export class Layout extends Widget {
  protected override textPart(part: PartName): [string] {
    return [part === null || part === 'default' ? 'elm.text' : part];
  }

  protected override contentPart(part: PartName): string {
    return part === null || part === 'default' ? 'elm.swallow.content' : part;
  }
}

function findByName(widget: Widget, name: string, depth: number): SceneObject | null {
  if (widget.name === name) return widget;
  for (const child of widget.children) {
    const found = child instanceof Widget && depth !== 0 ? findByName(child, name, depth - 1) : child;
    if (found?.name === name) return found;
  }
  return null;
}

const counter = (stem: string, step: number) => (widget: Widget) => {
  for (const each of widget.lineage) keep(each, stem, Math.max(count(stem)(each) + step, 0));
};
const count = (stem: string) => (widget: Widget) => (widget.values?.get(stem) as number) ?? 0;

const setText = (widget: Widget, part: PartName, text: string | null) => widget.setText(part, text);
const getText = (widget: Widget, part: PartName) => widget.getText(part);
const setContent = (widget: Widget, part: PartName, content: SceneObject | null) =>
  widget.setContent(part, content);
const getContent = (widget: Widget, part: PartName = null) => widget.getContent(part);
const unsetContent = (widget: Widget, part: PartName = null) => widget.unsetContent(part);
const setMainContent = (widget: Widget, content: SceneObject | null) => setContent(widget, null, content);
const signal = (widget: Widget, emission: string, source: string) => widget.signalTheme(emission, source);
const listen = (widget: Widget, emission: string, source: string, fn: AnyFunction) =>
  widget.theme.themeSignals.listen(widget, emission, source, fn);
const stopListening = (widget: Widget, emission: string, source: string, fn: AnyFunction) =>
  widget.theme.themeSignals.stopListening(emission, source, fn);

export const widgetFunctions: Functions = {
  elm_object_parent_widget_get: (object: SceneObject) => object.parentWidget,
  elm_object_top_widget_get: (widget: Widget) => widget.lineage.at(-1) ?? null,
  elm_object_widget_check: (object: SceneObject) => object instanceof Widget,
  elm_object_widget_type_get: (widget: Widget) => kept<string>(widget, 'elm_object_widget_type'),
  // It recognises no gesture, since the pointer has no position.
  elm_gesture_layer_attach: () => true,
  elm_object_name_find: findByName,
  elm_object_disabled_set: (widget: Widget, disabled) => setTreeFlag(widget, 'disabledBy', disabled),
  elm_object_disabled_get: (widget: Widget) => widget.disabled,
  elm_object_scroll_hold_push: counter('holds', 1),
  elm_object_scroll_hold_pop: counter('holds', -1),
  elm_object_scroll_hold_get: count('holds'),
  elm_object_scroll_freeze_push: counter('freezes', 1),
  elm_object_scroll_freeze_pop: counter('freezes', -1),
  elm_object_scroll_freeze_get: count('freezes'),
  elm_object_event_callback_add: (widget: Widget, fn) => widget.inputListeners.add('any', fn, widget),
  elm_object_event_callback_del: (widget: Widget, fn) => widget.inputListeners.remove('any', fn),

  elm_object_part_text_set: setText,
  elm_object_part_text_get: getText,
  elm_object_text_set: (widget: Widget, text) => setText(widget, null, text),
  elm_object_text_get: (widget: Widget) => getText(widget, null),
  elm_object_part_content_set: setContent,
  elm_object_part_content_get: getContent,
  part_content: getContent,
  elm_object_part_content_unset: unsetContent,
  elm_object_content_set: setMainContent,
  elm_object_content_get: getContent,
  elm_object_content_unset: unsetContent,
  elm_win_inwin_content_set: setMainContent,
  elm_win_inwin_content_get: getContent,
  elm_win_inwin_content_unset: unsetContent,
  elm_object_signal_emit: signal,
  elm_object_signal_callback_add: listen,
  elm_object_signal_callback_del: stopListening,

  elm_layout_add: (parent: Widget) => new Layout('Layout', parent),
  elm_layout_edje_get: (widget: Widget) => widget.theme,
  elm_layout_file_set(widget: Widget, file, group) {
    widget.theme.file = [file, group];
    return true;
  },
  elm_layout_file_get: (widget: Widget) => widget.theme.file,
  elm_layout_theme_set: () => true,
  elm_layout_text_set: setText,
  elm_layout_text_get: getText,
  elm_layout_content_set: setContent,
  elm_layout_content_get: getContent,
  elm_layout_content_unset: unsetContent,
  elm_layout_content_swallow_list_get: (widget: Widget) => [...widget.theme.swallowed.values()],
  elm_layout_signal_emit: signal,
  elm_layout_signal_callback_add: listen,
  elm_layout_signal_callback_del: stopListening,
};
