import { setUp } from '../core/hooks';
import { coverRotation } from '../extension/follow';
import { HoverBase } from '../generated/classes/hover';
import * as c from '../generated/functions';
import { dismissal, whenHidden } from '../navigation/next-signal';

/**
 * Places contents around a target, until the user clicks elsewhere. Its parts are the slots `left`,
 * `top-left`, `top` and so on, `middle`, and `smart`, which is whichever has the most room.
 *
 * @example
 * const hover = new Hover(win, { target: parent });
 * hover.setPartContent('bottom', new Button(hover, { text: 'More' }));
 * hover.show();
 */
export class Hover extends HoverBase {
  /** Hides it, with the theme's animation. Resolves once it is hidden or deleted. */
  dismiss(): Promise<void> {
    return dismissal(this, c.elm_hover_dismiss);
  }

  /** Resolves once it is hidden or deleted, by whatever means. */
  whenHidden(): Promise<void> {
    return whenHidden(this);
  }

  /** @internal */
  override [setUp](): void {
    coverRotation(this);
  }
}
