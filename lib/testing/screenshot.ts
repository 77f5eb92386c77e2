import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { ClassId } from '../generated/class-ids';
import type { EvasObject } from '../generated/classes';
import * as c from '../generated/functions';
import { Deadline } from './deadline';
import { settleBy } from './settle';
import { isWindow, windowOf } from './target';

export type Area = readonly [x: number, y: number, width: number, height: number];

export const toPath = (path: string | URL, site: string): string =>
  path instanceof URL ? fileURLToPath(path) : check.string(path, site, 'path');

export class Screenshot {
  /** @param data Red, green, blue and alpha, a byte each, row by row. Not premultiplied. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array,
  ) {}

  pixel(x: number, y: number): [red: number, green: number, blue: number, alpha: number] {
    const row = check.int(y, 0, this.height - 1, 'pixel', 'y');
    const start = 4 * (row * this.width + check.int(x, 0, this.width - 1, 'pixel', 'x'));
    const [red = 0, green = 0, blue = 0, alpha = 0] = this.data.subarray(start, start + 4);
    return [red, green, blue, alpha];
  }

  /** Writes a PNG file, and the folders that lead to it. */
  async save(path: string | URL): Promise<void> {
    const png = new PNG({ width: this.width, height: this.height });
    png.data.set(this.data);
    await mkdir(dirname(toPath(path, 'save')), { recursive: true });
    await writeFile(path, PNG.sync.write(png));
  }
}

/** The part of `area` that lies within an image of that size. */
export function clip([x, y, width, height]: Area, image: { width: number; height: number }): Area {
  const [left, top] = [Math.max(0, x), Math.max(0, y)];
  const [right, bottom] = [Math.min(image.width, x + width), Math.min(image.height, y + height)];
  return [left, top, Math.max(0, right - left), Math.max(0, bottom - top)];
}

function crop(whole: Screenshot, [x, y, width, height]: Area): Screenshot {
  const part = new Screenshot(width, height, new Uint8Array(4 * width * height));
  for (let row = 0; row < height; row++) {
    const start = 4 * ((y + row) * whole.width + x);
    part.data.set(whole.data.subarray(start, start + 4 * width), 4 * row * width);
  }
  return part;
}

/** Gives the object's pixels, and where in the window they are. */
export async function capture(site: string, object: EvasObject): Promise<[Screenshot, Area]> {
  const fail = (problem: string): never => {
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: ${problem}`);
  };
  check.object(object, ClassId.EvasObject, site, 'the target');
  await settleBy(new Deadline(site));
  const win = windowOf(object) ?? fail('the object is in no window');
  if (!c.evas_object_visible_get(win)) fail('the window is not shown');
  const [, , width, height] = c.evas_object_geometry_get(win);
  const whole = new Screenshot(width, height, new Uint8Array(4 * width * height));
  if (!c.testing_pixels(win, width, height, whole.data)) fail('EFL did not draw the window');
  if (isWindow(object)) return [whole, [0, 0, width, height]];
  const area = clip(c.evas_object_geometry_get(object), whole);
  if (area[2] * area[3] === 0) fail('no part of the object is inside its window');
  return [crop(whole, area), area];
}

/** Settles, then gives the pixels of a window, or of the part that an object takes up. With a `path`, also saves a PNG file. */
export async function screenshot(target: EvasObject, path?: string | URL): Promise<Screenshot> {
  const [shot] = await capture('screenshot', target);
  if (path !== undefined) await shot.save(toPath(path, 'screenshot'));
  return shot;
}
