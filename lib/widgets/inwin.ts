import { setUp } from '../core/hooks';
import { coverRotation } from '../extension/follow';
import { InwinBase } from '../generated/classes/inwin';

/**
 * A window within a window, which shades what lies behind it.
 *
 * @example
 * const inwin = new Inwin(win);
 * inwin.content = new Label(inwin, { text: 'Working…' });
 * inwin.activate();
 */
export class Inwin extends InwinBase {
  /** @internal */
  override [setUp](): void {
    coverRotation(this);
  }
}
