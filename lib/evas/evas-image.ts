import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { loadError } from '../files/paths';
import { EvasImageBase } from '../generated/classes/evas-image';
import * as c from '../generated/functions';

/** Laid out like the web's `ImageData`: rows of red, green, blue and alpha bytes, not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Turns RGBA into the byte order of Evas's little-endian ARGB, or back. */
function swapRedAndBlue(pixels: Uint8Array): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const first = pixels[at] as number;
    pixels[at] = pixels[at + 2] as number;
    pixels[at + 2] = first;
  }
  return pixels;
}

function checkLoaded(image: EvasImage, what: string): void {
  const error = c.evas_object_image_load_error_get(image);
  if (error !== c.EVAS_LOAD_ERROR_NONE) throw loadError(what, c.evas_load_error_str(error));
}

/**
 * A bare picture, from a file or from pixels, stretched over its geometry. `Image` is the widget.
 *
 * @example
 * const data = new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]);
 * new EvasImage(win, { pixels: { width: 2, height: 1, data }, size: [200, 40] });
 */
export class EvasImage extends EvasImageBase {
  /** The picture's path, or ''. Setting it throws `ERR_EFL_LOAD` if the file cannot be shown. */
  get file(): string {
    return c.evas_object_image_file_get(this)[0] ?? '';
  }

  set file(file: string) {
    c.evas_object_image_file_set(this, check.string(file, 'EvasImage.file', 'the value') || null, null);
    if (file !== '') checkLoaded(this, file);
  }

  /** Shows the contents of an image file, such as a PNG, from memory. Throws `ERR_EFL_LOAD` if it cannot. */
  decode(contents: Uint8Array): void {
    c.evas_object_image_memfile_set(this, contents, null, null);
    checkLoaded(this, 'the image');
  }

  /** Writes a file in the format that its extension names. `quality` is for JPEG, from 0 to 100. */
  save(file: string, options: { quality?: number } = {}): void {
    check.record(options, 'EvasImage.save', 'options');
    const { quality = 80 } = options;
    const flags = `quality=${check.int(quality, 0, 100, 'EvasImage.save', 'quality')}`;
    if (!c.evas_object_image_save(this, file, null, flags))
      throw new EflError(
        'ERR_EFL_FAILED',
        `Cannot save ${file}: check its folder and its extension, and that there are pixels`,
      );
  }

  /** A copy: set it again to show a change. Null if it has no pixels of its own. */
  get pixels(): Pixels | null {
    const data = c.evas_object_image_data_get(this);
    if (!data) return null;
    const [width, height] = this.imageSize;
    if (this.alpha) c.evas_data_argb_unpremul(data, width * height);
    else for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return { width, height, data: swapRedAndBlue(data) };
  }

  set pixels(pixels: Pixels | null) {
    if (pixels === null) {
      c.evas_object_image_data_set(this, null);
      return;
    }
    const site = 'EvasImage.pixels';
    check.record(pixels, site, 'the value');
    const width = check.int(pixels.width, 1, Number.MAX_VALUE, site, 'width');
    const height = check.int(pixels.height, 1, Number.MAX_VALUE, site, 'height');
    const data = check.bytes(pixels.data as Uint8Array, site, 'data').slice();
    if (data.length !== width * height * 4)
      check.outOfRange(data.length, `${width * height * 4} long`, site, 'data');
    c.evas_data_argb_premul(swapRedAndBlue(data), width * height);
    c.evas_object_image_size_set(this, width, height);
    this.alpha = true;
    c.evas_object_image_data_copy_set(this, data);
  }
}
