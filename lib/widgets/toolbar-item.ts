import * as check from '../../binding/runtime/checks';
import type { ToolbarItemState } from '../generated/classes';
import { ToolbarItemBase } from '../generated/classes/toolbar-item';
import * as c from '../generated/functions';
import { plainText } from '../views/plain-text';

export interface ToolbarStateOptions {
  /** A standard icon's name, or an image's absolute path. */
  icon?: string | null;
  /** Called each time the item is chosen in this state. */
  onSelect?: (item: ToolbarItem) => unknown;
}

/**
 * A button of a toolbar.
 *
 * @example
 * new Toolbar(parent).append('Home').selected = true;
 */
export class ToolbarItem extends ToolbarItemBase {
  /** Makes another text, icon and callback for it, which setting `state` switches to. */
  addState(text: string, options: ToolbarStateOptions = {}): ToolbarItemState {
    const site = 'ToolbarItem.addState';
    check.record(options, site, 'options');
    const { icon = null, onSelect } = options;
    if (onSelect !== undefined) check.callback(onSelect, site, 'onSelect');
    return c.elm_toolbar_item_state_add(
      this,
      icon,
      plainText.toC(text, site),
      onSelect ? (_, item) => void onSelect(item) : null,
    );
  }
}
