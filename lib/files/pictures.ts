import { model } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { loadError, readable } from './paths';
import * as c from '../generated/functions';

/** Throws `ERR_EFL_LOAD` unless the file holds a picture. The fallback decodes nothing, and takes any file. */
export function requirePicture(near: EvasObject, path: string, key: string | null = null): string {
  readable(path);
  const problem = model ? null : c.image_file_problem(near, path, key);
  if (problem) throw loadError(path, problem);
  return path;
}

export function requirePictureBytes(near: EvasObject, bytes: Uint8Array): void {
  const problem =
    bytes.byteLength === 0 ? 'there are none' : model ? null : c.image_bytes_problem(near, bytes);
  if (problem) throw loadError('a picture from bytes', problem);
}
