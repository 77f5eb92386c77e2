import { readFileSync, rmSync } from 'node:fs';
import * as check from '../../binding/runtime/checks';
import { callListener } from '../../binding/runtime/errors';
import { afterEnd, isLive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Selection_Loss_Cb, Elm_Sel_Type } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import { Elm_Sel_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import {
  formatOf,
  mimeTypesOf,
  oneFormat,
  type SelectionData,
  someFormats,
  withoutTerminator,
} from '../system/formats';

/** PNG, JPEG, BMP, GIF and TIFF, in hexadecimal. EFL aborts on an image that it cannot name. */
const IMAGE_SIGNATURE = /^(?=.{18})(89504e47|ffd8|424d|47494638|49492a00|4d4d002a)/;

const TEMPORARY_IMAGE = /^\/[^\0]*\/prefix\w{6}\.ext$/;

/** How long the application that owns a selection has to hand it over. */
const PATIENCE_MS = 10_000;

let lastRead: Promise<unknown> = Promise.resolve();

/** `buf` needs no final NUL. */
export function elm_cnp_selection_set(
  obj: Widget,
  selection: Elm_Sel_Type,
  format: number,
  buf: string | Uint8Array,
): boolean {
  const site = 'elm_cnp_selection_set';
  const isImage = oneFormat(format, site) === c.ELM_SEL_FORMAT_IMAGE;
  const bytes = Buffer.from(
    typeof buf === 'string' ? check.string(buf, site, 'buf') : check.bytes(buf, site, 'buf'),
  );
  if (isImage && !IMAGE_SIGNATURE.test(bytes.toString('hex', 0, 9)))
    throw new RangeError(`${site}: buf must be a PNG, JPEG, BMP, GIF or TIFF file`);
  const content = isImage ? bytes : Buffer.concat([withoutTerminator(bytes, format), Buffer.of(0)]);
  return c.raw_elm_cnp_selection_set(obj, selection, format, content);
}

/** Under X, EFL writes an image to a temporary file, gives its path and forgets it. */
function imageIn(content: Buffer): Buffer {
  const path = content.toString('utf8', 0, 4096);
  if (!TEMPORARY_IMAGE.test(path)) return content;
  try {
    return readFileSync(path);
  } finally {
    rmSync(path, { force: true });
  }
}

/** Null if the selection has nothing in those formats, its owner does not answer, or `obj` is deleted first. */
export function readSelection(
  obj: EvasObject,
  selection: Elm_Sel_Type,
  formats: number,
): Promise<SelectionData | null> {
  const read = (resolve: (found: SelectionData | null) => void): void => {
    const stopWatching = afterEnd(obj, () => resolve(null));
    if (!isLive(obj)) return;
    const timer = setTimeout(resolve, PATIENCE_MS, null).unref();
    c.selection_read(obj, selection, mimeTypesOf(formats), (mimeType, content) => {
      stopWatching();
      clearTimeout(timer);
      if (mimeType === null) return resolve(null);
      const format = formatOf(mimeType);
      resolve({ x: 0, y: 0, format, data: withoutTerminator(content, format), action: 0 });
    });
  };
  // EFL drops a read that is still waiting when another starts.
  const result = lastRead.then(async () => {
    const found = await new Promise(read);
    return found?.format === c.ELM_SEL_FORMAT_IMAGE ? { ...found, data: imageIn(found.data) } : found;
  });
  lastRead = result.catch(() => {});
  return result;
}

/** `datacb` is called later, and only if there is something to read. */
export function elm_cnp_selection_get<Target extends EvasObject>(
  obj: Target,
  selection: Elm_Sel_Type,
  format: number,
  datacb: (obj: Target, ev: SelectionData) => unknown,
): boolean {
  const site = 'elm_cnp_selection_get';
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  Elm_Sel_Type_values.check(selection, site, 'selection');
  check.callback(datacb, site, 'datacb');
  void readSelection(obj, selection, someFormats(format, site)).then((found) => {
    if (found && isLive(obj)) callListener(datacb, obj, found);
  });
  return true;
}

/** `func` is called on the next tick: EFL is still freeing the old selection when it tells of the loss. */
export function elm_cnp_selection_loss_callback_set(
  obj: Widget,
  selection: Elm_Sel_Type,
  func: Elm_Selection_Loss_Cb,
): void {
  check.callback(func, 'elm_cnp_selection_loss_callback_set', 'func');
  c.raw_elm_cnp_selection_loss_callback_set(obj, selection, (lost) => process.nextTick(func, lost));
}
