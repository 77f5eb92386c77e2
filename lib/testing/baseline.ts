import { readFile, rm } from 'node:fs/promises';
import { PNG } from 'pngjs';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import type { EvasObject } from '../generated/classes';
import * as c from '../generated/functions';
import { type Area, capture, clip, Screenshot, toPath } from './screenshot';

export interface MatchScreenshotOptions {
  /** How different, from 0 to 1, two colours may be and still count as the same. 0.1 if not given. */
  threshold?: number;
  /** How many pixels may differ. 0 if not given. */
  maxDiffPixels?: number;
  /** Objects to paint over, such as a clock, or an entry with a blinking cursor. */
  mask?: readonly EvasObject[];
}

const SITE = 'matchScreenshot';
const UPDATE = 'NODE_EFL_UPDATE_SCREENSHOTS';
const MASK_COLOUR = [255, 0, 255, 255];

const isSet = (variable: string): boolean => !['', '0', 'false'].includes(process.env[variable] ?? '');

function paintOver(shot: Screenshot, [originX, originY]: Area, object: EvasObject): void {
  const [x, y, w, h] = c.evas_object_geometry_get(object);
  const [left, top, width, height] = clip([x - originX, y - originY, w, h], shot);
  for (let row = top; row < top + height; row++)
    for (let column = left; column < left + width; column++)
      shot.data.set(MASK_COLOUR, 4 * (row * shot.width + column));
}

async function readBaseline(path: string): Promise<Screenshot | null> {
  try {
    const { width, height, data } = PNG.sync.read(await readFile(path));
    return new Screenshot(width, height, data);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw new EflError(
      'ERR_EFL_LOAD',
      `${SITE}: cannot read ${path} as a PNG file: ${(cause as Error).message}`,
      { cause },
    );
  }
}

async function compare(
  expected: Screenshot,
  actual: Screenshot,
  threshold: number,
): Promise<[number, Screenshot]> {
  const { default: pixelmatch } = await import('pixelmatch');
  const { width, height } = actual;
  const diff = new Screenshot(width, height, new Uint8Array(actual.data.length));
  // Leaving out what looks like anti-aliasing would also leave out changes to thin lines and small text.
  return [
    pixelmatch(expected.data, actual.data, diff.data, width, height, { threshold, includeAA: true }),
    diff,
  ];
}

/**
 * Compares a screenshot with the baseline at `path`. If they differ, it writes `.actual.png` and `.diff.png`
 * files beside it, and throws. A missing baseline is written, but where `CI` is set it is an error.
 * `NODE_EFL_UPDATE_SCREENSHOTS=1` replaces baselines.
 */
export async function matchScreenshot(
  target: EvasObject,
  path: string | URL,
  options: MatchScreenshotOptions = {},
): Promise<void> {
  const file = toPath(path, SITE);
  const threshold = check.number(options.threshold ?? 0.1, 0, 1, SITE, 'threshold');
  const allowed = check.number(options.maxDiffPixels ?? 0, 0, Number.MAX_VALUE, SITE, 'maxDiffPixels');
  const beside = (kind: string): string => `${file.replace(/\.png$/i, '')}.${kind}.png`;
  const [actual, area] = await capture(SITE, target);
  for (const object of options.mask ?? []) paintOver(actual, area, object);
  await Promise.all(['actual', 'diff'].map((kind) => rm(beside(kind), { force: true })));
  if (isSet(UPDATE)) return actual.save(file);

  const fail = async (problem: string): Promise<never> => {
    await actual.save(beside('actual'));
    throw new Error(
      `${SITE}: ${problem}\nThe screenshot is ${beside('actual')}. Run with ${UPDATE}=1 to accept it.`,
    );
  };
  const expected = await readBaseline(file);
  if (!expected) {
    if (isSet('CI')) return fail(`the baseline ${file} is missing, and CI is set.`);
    process.emitWarning(`Wrote the new baseline ${file}. Look at it, then commit it.`);
    return actual.save(file);
  }
  if (expected.width !== actual.width || expected.height !== actual.height)
    return fail(
      `it is ${actual.width}×${actual.height}, but ${file} is ${expected.width}×${expected.height}.`,
    );
  const [count, diff] = await compare(expected, actual, threshold);
  if (count <= allowed) return;
  await diff.save(beside('diff'));
  return fail(`${count} pixels differ from ${file}. They are red in ${beside('diff')}.`);
}
