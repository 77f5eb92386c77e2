import type { EvasObject } from '../generated/classes';
import { FloatingButtonBase } from '../generated/classes/floating-button';

/**
 * One or two buttons that hover over a page, and that the user can drag aside.
 *
 * @example
 * const floating = new FloatingButton(parent, { place: 'center' });
 * floating.firstButton = new Button(floating, { text: '+' });
 */
export class FloatingButton extends FloatingButtonBase {
  /** Setting it deletes the one before. */
  get firstButton(): EvasObject | null {
    return this.getPartContent('button1');
  }

  set firstButton(button: EvasObject | null) {
    if (button === null) this.firstButton?.delete();
    else this.setPartContent('button1', button);
  }

  get secondButton(): EvasObject | null {
    return this.getPartContent('button2');
  }

  set secondButton(button: EvasObject | null) {
    if (button === null) this.secondButton?.delete();
    else this.setPartContent('button2', button);
  }
}
