import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { RotaryItemState } from '../generated/class-types';
import type { EvasObject } from '../generated/classes';
import { RotaryItemBase } from '../generated/classes/rotary-item';
import { Eext_Rotary_Selector_Item_State_values as states } from '../generated/enums';
import * as c from '../generated/functions';
import type { Color } from '../views/color';
import { plainText } from '../views/plain-text';

export type RotaryContentPart = 'item,icon' | 'item,bg_image' | 'selector,icon' | 'selector,content';
export type RotaryColorPart = RotaryContentPart | 'selector,main_text' | 'selector,sub_text';

const actionOf = /* @__PURE__ */ attached((): { onClick: RotaryItem['onClick'] } => ({ onClick: null }));

const textOf = (item: RotaryItem, part: string): string =>
  plainText.toClass(c.eext_rotary_selector_item_part_text_get(item, part) ?? '');

const setText = (item: RotaryItem, part: string, text: string): void =>
  c.eext_rotary_selector_item_part_text_set(item, part, plainText.toC(text, 'RotaryItem'));

/**
 * One choice of a `RotarySelector` or a `MoreOption`.
 *
 * @example
 * new RotarySelector(parent).append('Alarm').set({ subtext: '07:30', color: [255, 150, 40, 255] });
 */
export class RotaryItem extends RotaryItemBase {
  /** Plain text, shown in the middle while it is selected. */
  get text(): string {
    return textOf(this, 'selector,main_text');
  }

  set text(text: string) {
    setText(this, 'selector,main_text', text);
  }

  /** A smaller line of plain text below `text`. */
  get subtext(): string {
    return textOf(this, 'selector,sub_text');
  }

  set subtext(text: string) {
    setText(this, 'selector,sub_text', text);
  }

  /** What it shows on the ring. Setting it deletes the one before. */
  get icon(): EvasObject | null {
    return this.getPartContent('item,icon');
  }

  set icon(icon: EvasObject | null) {
    const previous = this.icon;
    if (icon !== null) this.setPartContent('item,icon', icon);
    if (previous !== icon) previous?.delete();
  }

  /** Of the disc behind its icon. */
  get color(): Color {
    return this.getPartColor('item,bg_image');
  }

  set color(color: Readonly<Color>) {
    this.setPartColor('item,bg_image', color);
  }

  /** Called on its widget's `'item,clicked'`. */
  get onClick(): ((item: RotaryItem) => void) | null {
    return actionOf(this).onClick;
  }

  set onClick(action: ((item: RotaryItem) => void) | null) {
    actionOf(this).onClick =
      action === null ? null : check.callback(action, 'RotaryItem.onClick', 'the value');
  }

  getPartContent(part: RotaryContentPart, state: RotaryItemState = 'normal'): EvasObject | null {
    return c.eext_rotary_selector_item_part_content_get(
      this,
      part,
      states.toC(state, 'RotaryItem.getPartContent'),
    );
  }

  /** The `selector,` parts are in the middle, while it is selected. */
  setPartContent(part: RotaryContentPart, content: EvasObject, state: RotaryItemState = 'normal'): void {
    c.eext_rotary_selector_item_part_content_set(
      this,
      part,
      states.toC(state, 'RotaryItem.setPartContent'),
      content,
    );
  }

  /** All zero until it is set. */
  getPartColor(part: RotaryColorPart, state: RotaryItemState = 'normal'): Color {
    return c.eext_rotary_selector_item_part_color_get(
      this,
      part,
      states.toC(state, 'RotaryItem.getPartColor'),
    );
  }

  setPartColor(part: RotaryColorPart, color: Readonly<Color>, state: RotaryItemState = 'normal'): void {
    const site = 'RotaryItem.setPartColor';
    check.tuple(color, 4, site);
    c.eext_rotary_selector_item_part_color_set(this, part, states.toC(state, site), ...color);
  }
}
