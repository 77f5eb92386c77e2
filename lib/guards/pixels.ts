import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { EvasImage, EvasObject } from '../generated/classes';
import * as c from '../generated/functions';
import { dependsOn, ownObject, sameCanvas } from './canvas';
import { holds } from './tree';

const MAX_PIXELS = 2 ** 26;
const MAX_FLAGS_LENGTH = 256;

/** An `Image` widget lends its picture out. Others, such as an inlined window, draw into theirs. */
export function changeableImage(site: string, image: EvasImage): void {
  if (!isA(c.evas_object_smart_parent_get(image), ClassId.Image)) ownObject(site, image);
}

/** Evas keeps each side in 16 bits, so that a longer one is negative. */
export function sizeOfPixels(site: string, image: EvasImage): [width: number, height: number] {
  const [width, height] = c.evas_object_image_size_get(image);
  if (Math.min(width, height) < 0 && !(width === -1 && height === -1))
    throw new RangeError(`${site}: the image is over 32767 pixels wide or high`);
  return [width, height];
}

/** An image whose file's head was skipped is -1 by -1 until it is preloaded, and Evas would turn that many pixels. */
export function measuredImage(site: string, image: EvasImage): void {
  if (sizeOfPixels(site, image)[0] < 0)
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: the file's head was skipped; preload the image first`,
    );
}

export function imageArea(site: string, width: number, height: number): void {
  if (width * height > MAX_PIXELS)
    throw new RangeError(`${site}: ${width} by ${height} is more than ${MAX_PIXELS} pixels`);
}

export function wholeImage(site: string, image: EvasImage, pixels: Uint8Array | null): void {
  if (!pixels) return;
  const [width, height] = sizeOfPixels(site, image);
  if (pixels.length !== width * height * 4)
    throw new RangeError(
      `${site}: ${width} by ${height} pixels take ${width * height * 4} bytes, not ${pixels.length}`,
    );
}

export function holdsPixels(site: string, pixels: Uint8Array, count: number): void {
  check.number(count, 0, Math.floor(pixels.length / 4), site, 'len');
  if (pixels.byteOffset % 4 !== 0)
    throw new RangeError(`${site}: pixels must start at a multiple of 4 bytes`);
}

/** Evas copies them to the stack. */
export function shortFlags(site: string, flags: string | null): void {
  if (flags && flags.length > MAX_FLAGS_LENGTH)
    check.outOfRange(flags.length, `at most ${MAX_FLAGS_LENGTH} long`, site, 'flags');
}

export function canMirror(site: string, image: EvasImage, source: EvasObject | null): void {
  sameCanvas(site, image, source);
  if (source && (holds(source, image) || dependsOn(source, image)))
    throw new RangeError(`${site}: an image cannot show itself`);
}

/** Evas would keep its old picture, and report no error. */
export function someContents(site: string, contents: Uint8Array): void {
  if (contents.length === 0) throw new EflError('ERR_EFL_LOAD', `${site}: the file is empty`);
}
