import { NotifyBase } from '../generated/classes/notify';
import * as c from '../generated/functions';
import { dismissal, whenHidden } from '../navigation/next-signal';

/**
 * Shows its content for a while at an edge of its parent.
 *
 * @example
 * const toast = new Notify(win, { placement: [0.5, 1], timeout: 2 });
 * toast.content = new Label(toast, { text: 'Saved' });
 * toast.show();
 */
export class Notify extends NotifyBase {
  /** Hides it, with the theme's animation. Resolves once it is hidden or deleted. */
  dismiss(): Promise<void> {
    return dismissal(this, c.elm_notify_dismiss);
  }

  /** Resolves once it is hidden or deleted, by whatever means. */
  whenHidden(): Promise<void> {
    return whenHidden(this);
  }
}
