import { unreadable } from '../files/paths';
import type { LayoutWidget, MappedFile } from '../generated/classes';
import * as c from '../generated/functions';
import { compiledFile } from './edje-files';

// Eina counts the users of a file. Each wrapper is one of them, however it was come by.
const counted = new WeakSet<MappedFile>();

/** Null if the file cannot be opened. Opening one file twice gives the same object. */
export function eina_file_open(name: string, shared: boolean): MappedFile | null {
  const path = compiledFile(name);
  if (typeof path === 'string' && shared === false && !path.includes('\0') && unreadable(path)) return null;
  const file = c.raw_eina_file_open(path, shared);
  if (file && counted.has(file)) c.mapped_file_unref(file);
  if (file) counted.add(file);
  return file;
}

/** Close the file when done with it. */
export function elm_layout_mmap_get(obj: LayoutWidget): [file: MappedFile | null, group: string | null] {
  const [file, group] = c.raw_elm_layout_mmap_get(obj);
  if (file && !counted.has(file)) c.mapped_file_ref(file);
  if (file) counted.add(file);
  return [file, group];
}
