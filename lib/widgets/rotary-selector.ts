import * as check from '../../binding/runtime/checks';
import { CENTER_PART } from '../extension/circle/menu-parts';
import type { RotarySelectorState } from '../generated/class-types';
import type { EvasObject, RotaryItem } from '../generated/classes';
import { RotarySelectorBase } from '../generated/classes/rotary-selector';
import { Eext_Rotary_Selector_Selector_State_values as states } from '../generated/enums';
import * as c from '../generated/functions';
import type { Color } from '../views/color';

const site = 'RotarySelector';

/**
 * A ring of icons. Rotation selects one, and the middle shows its name.
 *
 * @example
 * const apps = new RotarySelector(parent);
 * apps.append('Timer', { subtext: '5 minutes', onClick: () => console.log('timer') });
 * rotary.activate(apps);
 */
export class RotarySelector extends RotarySelectorBase {
  /** Null only while there are no items. Setting it sends no signal. */
  get selectedItem(): RotaryItem | null {
    return c.eext_rotary_selector_selected_item_get(this);
  }

  set selectedItem(item: RotaryItem) {
    c.eext_rotary_selector_selected_item_set(this, item);
  }

  getCenterBackground(state: RotarySelectorState = 'normal'): EvasObject | null {
    return c.eext_rotary_selector_part_content_get(this, CENTER_PART, states.toC(state, site));
  }

  /** Replaces the disc in the middle. */
  setCenterBackground(content: EvasObject, state: RotarySelectorState = 'normal'): void {
    c.eext_rotary_selector_part_content_set(this, CENTER_PART, states.toC(state, site), content);
  }

  /** All zero until it is set. */
  getCenterColor(state: RotarySelectorState = 'normal'): Color {
    return c.eext_rotary_selector_part_color_get(this, CENTER_PART, states.toC(state, site));
  }

  setCenterColor(color: Readonly<Color>, state: RotarySelectorState = 'normal'): void {
    check.tuple(color, 4, site);
    c.eext_rotary_selector_part_color_set(this, CENTER_PART, states.toC(state, site), ...color);
  }
}
