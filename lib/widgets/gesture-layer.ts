import { create } from '../core/hooks';
import { GestureLayerBase } from '../generated/classes/gesture-layer';
import * as c from '../generated/functions';
import type { Widget } from './widget';

/**
 * Recognises gestures on its parent, or on the object given to `attach`. It draws nothing.
 * Each gesture sends `start`, perhaps `move`, and then `end` if it was completed or `abort` if not.
 *
 * @example
 * const gestures = new GestureLayer(parent);
 * gestures.on('doubletap,end', ({ x, y }) => console.log('double tap at', x, y));
 * gestures.on('zoom,move', ({ zoom }) => (parent.scale = zoom));
 */
export class GestureLayer extends GestureLayerBase {
  /** @internal */
  static override [create](parent: Widget): GestureLayer {
    const layer = c.elm_gesture_layer_add(parent);
    layer.attach(parent);
    return layer;
  }
}
