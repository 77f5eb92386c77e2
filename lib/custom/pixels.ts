import type { EvasImage } from '../generated/classes';
import * as c from '../generated/functions';
import { imageArea, sizeOfPixels } from '../guards/pixels';

/**
 * A copy of the pixels, as premultiplied 32-bit ARGB with no padding between rows. Changes count once they are
 * given to `evas_object_image_data_set`. Null if the image has no pixels of its own.
 */
export function evas_object_image_data_get(obj: EvasImage, _for_writing = false): Uint8Array | null {
  const [width, height] = sizeOfPixels('evas_object_image_data_get', obj);
  imageArea('evas_object_image_data_get', width, height);
  const pixels = new Uint8Array(width * height * 4);
  return pixels.length > 0 && c.image_pixels_read(obj, pixels) ? pixels : null;
}
