import { SlideshowBase } from '../generated/classes/slideshow';
import * as c from '../generated/functions';
import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import type { SlideshowItem } from '../generated/classes';

/**
 * Shows one slide at a time, and makes only those near it.
 *
 * @example
 * const show = new Slideshow(parent, { loop: true, timeout: 5, transition: 'fade' });
 * for (const text of ['One', 'Two']) show.append(() => new Label(show, { text }));
 */
export class Slideshow extends SlideshowBase {
  /** @param makeView Called whenever the slide comes near enough to be cached. */
  append(makeView: () => EvasObject, options: { data?: unknown } = {}): SlideshowItem {
    check.record(options, 'Slideshow.append', 'options');
    check.callback(makeView, 'Slideshow.append', 'makeView');
    return c.elm_slideshow_item_add(this, { func: { get: () => makeView() } }, options.data);
  }
}
