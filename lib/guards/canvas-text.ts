import * as check from '../../binding/runtime/checks';
import { backendName } from '../core/backend';
import type { TextblockCursor, Textgrid } from '../generated/classes';
import * as c from '../generated/functions';

export function byteOfString(site: string, text: string, position: number): void {
  check.number(position, 0, Buffer.byteLength(text), site, 'pos');
}

export function ascendingSizes(site: string, min: number, max: number): void {
  check.number(min, 1, max, site, 'min_font_size');
}

export function someSizes(site: string, sizes: readonly number[]): void {
  if (sizes.length === 0) throw new RangeError(`${site}: sizes must not be empty`);
}

export function gridRow(site: string, grid: Textgrid, y: number, cells: readonly unknown[] = []): void {
  const [columns, rows] = c.evas_object_textgrid_size_get(grid);
  check.number(y, 0, rows - 1, site, 'y');
  if (cells.length > columns) check.outOfRange(cells.length, `at most ${columns} long`, site, 'row');
}

/** A textgrid with no font name crashes when it is given a size. */
export function namedFont(site: string, name: string): void {
  if (name === '') check.outOfRange(name, 'the name of a font', site, 'font_name');
}

/** Evas crashes on a tag that is left open. */
export function wholeTag(site: string, format: string): void {
  if (format.startsWith('<') && !/^<[^<>]+>$/.test(format))
    check.outOfRange(format, 'one tag or one format', site, 'format');
}

/** An edit that splits or joins paragraphs can leave the other cursors beyond the end of theirs. */
export function cursorInText(_site: string, cursor: TextblockCursor): void {
  if (backendName() === 'native') c.textblock_cursor_settle(cursor);
}
