import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { getPlainText, type MarkupAccess, setPlainText } from '../core/text-parts';
import type { EvasObject } from '../evas/evas-object';
import { WidgetBase } from '../generated/classes/widget';
import * as c from '../generated/functions';
import { axesOf, type PerAxis, perAxis } from '../views/per-axis';
import { blockText } from '../views/plain-text';

const parts: MarkupAccess<Widget> = { get: c.elm_object_part_text_get, set: c.elm_object_part_text_set };

// EFL has no getter for it.
const tooltipOf = /* @__PURE__ */ attached((): { text: string | null } => ({ text: null }));

function filled(fill: boolean, align: number): number {
  if (fill) return c.EVAS_HINT_FILL;
  return align === c.EVAS_HINT_FILL ? 0.5 : align;
}

/**
 * The base of every Elementary widget: themed, focusable, and deleted with its parent.
 *
 * @example
 * parent.set({ expand: [true, false], fill: true, tooltip: 'a < b' });
 */
export class Widget extends WidgetBase {
  /** Plain text, never read as markup. */
  get text(): string {
    return this.getPartText(null);
  }

  set text(text: string) {
    this.setPartText(null, text);
  }

  /** The text with Evas's formatting tags, such as `<b>`. Pass users' words through `escapeMarkup`. */
  get markup(): string {
    return this.getPartMarkup(null);
  }

  set markup(markup: string) {
    this.setPartMarkup(null, markup);
  }

  /** The main content. Setting it deletes the one before. */
  get content(): EvasObject | null {
    return this.getPartContent(null);
  }

  set content(content: EvasObject | null) {
    this.setPartContent(null, content);
  }

  /** Whether it takes a share of its container's spare room. One boolean sets both axes. */
  get expand(): PerAxis {
    return perAxis(this.weight.map((weight) => weight > 0));
  }

  set expand(expand: PerAxis) {
    const [x, y] = axesOf(expand, 'Widget.expand');
    this.weight = [Number(x), Number(y)];
  }

  /** Whether it is stretched to the room that it is given. One boolean sets both axes. */
  get fill(): PerAxis {
    return perAxis(this.align.map((align) => align === c.EVAS_HINT_FILL));
  }

  set fill(fill: PerAxis) {
    const [x, y] = axesOf(fill, 'Widget.fill');
    const [alignX, alignY] = this.align;
    this.align = [filled(x, alignX), filled(y, alignY)];
  }

  /** Whether it is laid out from right to left. Setting it turns `autoMirror` off, which would undo it. */
  get mirrored(): boolean {
    return c.elm_object_mirrored_get(this);
  }

  set mirrored(mirrored: boolean) {
    check.bool(mirrored, 'Widget.mirrored', 'the value');
    this.autoMirror = false;
    c.elm_object_mirrored_set(this, mirrored);
  }

  /** Plain text that shows while the pointer rests on it. Null for none. */
  get tooltip(): string | null {
    return tooltipOf(this).text;
  }

  set tooltip(text: string | null) {
    c.elm_object_tooltip_text_set(this, text === null ? null : blockText.toC(text, 'Widget.tooltip'));
    tooltipOf(this).text = text;
  }

  /** Gives it a tooltip of any content. `make` is called each time the tooltip opens. */
  setTooltipContent(make: (parent: Widget) => EvasObject | null): void {
    check.callback(make, 'Widget.setTooltipContent', 'make');
    c.elm_object_tooltip_content_cb_set(this, (_, tooltip) => make(tooltip.window ?? this));
    tooltipOf(this).text = null;
  }

  /** The first object within it that has this `name`. */
  findByName(name: string): EvasObject | null {
    return c.elm_object_name_find(this, name, -1);
  }

  /** @param part A part's name, or null for the main one. */
  getPartText(part: string | null): string {
    return getPlainText(parts, this, part);
  }

  setPartText(part: string | null, text: string): void {
    setPlainText(parts, this, part, text);
  }

  getPartMarkup(part: string | null): string {
    return parts.get(this, part) ?? '';
  }

  setPartMarkup(part: string | null, markup: string): void {
    parts.set(this, part, markup);
  }

  getPartContent(part: string | null): EvasObject | null {
    return c.elm_object_part_content_get(this, part);
  }

  setPartContent(part: string | null, content: EvasObject | null): void {
    c.elm_object_part_content_set(this, part, content);
  }

  /** Takes a part's content out without deleting it. */
  unsetPartContent(part: string | null): EvasObject | null {
    return c.elm_object_part_content_unset(this, part);
  }
}
