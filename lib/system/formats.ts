import * as check from '../../binding/runtime/checks';
import type { DataFormat } from '../generated/class-types';
import { Elm_Sel_Format_values } from '../generated/enums';

const [TEXT, MARKUP, IMAGE, VCARD, HTML] = [1, 2, 4, 8, 16];

/** The MIME types that EFL offers each `Elm_Sel_Format` as. */
const MIME_TYPES = new Map([
  [TEXT, ['text/plain;charset=utf-8']],
  [MARKUP, ['application/x-elementary-markup']],
  [IMAGE, ['image/png', 'image/jpeg', 'image/x-ms-bmp', 'image/gif', 'image/tiff']],
  [VCARD, ['text/vcard']],
  [HTML, ['application/xhtml+xml']],
]);

/** A format that data can be in. */
export type ContentFormat = Exclude<DataFormat, 'none' | 'targets'>;

/** What was copied or dropped, as `node-efl/c` gives it. */
export interface SelectionData {
  /** Where it was dropped, in the target. 0 for a selection. */
  x: number;
  y: number;
  format: number;
  /** With no final NUL, so that `data.toString()` is the text. */
  data: Buffer;
  action: number;
}

export const mimeTypesOf = (mask: number): string[] =>
  [...MIME_TYPES].flatMap(([format, types]) => (mask & format ? types : []));

export const formatOf = (mimeType: string): number =>
  [...MIME_TYPES].find(([, types]) => types.includes(mimeType))?.[0] ?? TEXT;

export function someFormats(mask: number, site: string): number {
  const checked = Elm_Sel_Format_values.check(mask, site, 'format');
  return mimeTypesOf(checked).length > 0 ? checked : check.outOfRange(mask, 'some format', site, 'format');
}

export function oneFormat(format: number, site: string): number {
  const checked = Elm_Sel_Format_values.check(format, site, 'format');
  return MIME_TYPES.has(checked) ? checked : check.outOfRange(format, 'exactly one format', site, 'format');
}

/** EFL counts the NUL at the end of a text, and sometimes adds another. */
export function withoutTerminator(content: Uint8Array | null, format: number): Buffer {
  const bytes = Buffer.from(content ?? []);
  return format === IMAGE ? bytes : bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
}
