import * as check from '../../binding/runtime/checks';
import { EvasObjectBase } from '../generated/classes/evas-object';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import type { Window } from '../widgets/window';

/**
 * Anything on a canvas: it has a place, a size, a layer and a colour, and gets input events.
 *
 * @example
 * const shape = new Rectangle(win, { geometry: [10, 10, 80, 40], color: [200, 60, 60, 255] });
 * shape.on('mouse,down', () => shape.hide());
 */
export class EvasObject extends EvasObjectBase {
  /** Its own flag. A hidden container hides it whatever this says. */
  get visible(): boolean {
    return c.evas_object_visible_get(this);
  }

  set visible(visible: boolean) {
    if (check.bool(visible, 'EvasObject.visible', 'the value')) this.show();
    else this.hide();
  }

  get position(): [x: number, y: number] {
    const [x, y] = this.geometry;
    return [x, y];
  }

  set position(position: readonly [x: number, y: number]) {
    check.tuple(position, 2, 'EvasObject.position');
    this.move(position[0], position[1]);
  }

  get size(): [width: number, height: number] {
    const [, , width, height] = this.geometry;
    return [width, height];
  }

  set size(size: readonly [width: number, height: number]) {
    check.tuple(size, 2, 'EvasObject.size');
    this.resize(size[0], size[1]);
  }

  /** The widget that owns it, if any does. */
  get parent(): Widget | null {
    return c.elm_object_parent_widget_get(this);
  }

  get window(): Window | null {
    return c.elm_win_get(this);
  }
}
