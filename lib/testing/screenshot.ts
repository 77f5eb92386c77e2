import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import * as c from '../generated/functions';
import type { Window } from '../widgets/window';
import { settle } from './settle';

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
  async save(path: string): Promise<void> {
    const png = new PNG({ width: this.width, height: this.height });
    png.data.set(this.data);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, PNG.sync.write(png));
  }
}

/** Settles, then gives the window's pixels. With a `path`, also saves them as a PNG file. */
export async function screenshot(win: Window, path?: string): Promise<Screenshot> {
  await settle();
  const [, , width, height] = c.evas_object_geometry_get(win);
  const shot = new Screenshot(width, height, new Uint8Array(4 * width * height));
  if (!c.testing_pixels(win, width, height, shot.data))
    throw new EflError('ERR_EFL_INVALID_STATE', 'screenshot: the window is not drawn. Show it first.');
  if (path !== undefined) await shot.save(path);
  return shot;
}
