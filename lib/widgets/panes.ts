import type { EvasObject } from '../evas/evas-object';
import { PanesBase } from '../generated/classes/panes';

/**
 * Two contents, with a bar between them that the user can drag.
 *
 * @example
 * new Panes(parent, { left: new List(parent), right: new Entry(parent), leftShare: 0.3 });
 */
export class Panes extends PanesBase {
  get left(): EvasObject | null {
    return this.getPartContent('left');
  }

  set left(content: EvasObject | null) {
    this.setPartContent('left', content);
  }

  get right(): EvasObject | null {
    return this.getPartContent('right');
  }

  set right(content: EvasObject | null) {
    this.setPartContent('right', content);
  }
}
