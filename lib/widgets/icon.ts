import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { IconBase } from '../generated/classes/icon';
import * as c from '../generated/functions';
import { useIconTheme } from '../system/icon-theme';

/**
 * An image that can be chosen by a standard name, and so follows the theme.
 *
 * @example
 * const button = new Button(win, { text: 'Home' });
 * button.setPartContent('icon', new Icon(button, { standard: 'go-home' }));
 */
export class Icon extends IconBase {
  /** Takes the icons named from now on from an installed freedesktop theme, such as `Adwaita`. */
  static async useTheme(name: string): Promise<void> {
    await useIconTheme(check.string(name, 'Icon.useTheme', 'name'));
  }

  /** A freedesktop icon name, such as `edit-copy`, or '' for none. An unknown one throws `ERR_EFL_LOAD`. */
  get standard(): string {
    return c.elm_icon_standard_get(this) ?? '';
  }

  set standard(name: string) {
    if (!c.elm_icon_standard_set(this, name))
      throw new EflError('ERR_EFL_LOAD', `The icon theme has no icon '${name}'`);
  }
}
