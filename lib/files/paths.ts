import { accessSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
};

export const loadError = (file: string, cause: string): EflError =>
  new EflError('ERR_EFL_LOAD', `Cannot load ${file}: ${cause}`);

/** Whether EFL would fetch it from the network. */
export const isRemote = (file: string): boolean => /^(https?|ftp|rtsp):\/\//.test(file);

/** An absolute path, or a remote URL as it is. */
export function locate(file: string | URL, site: string): string {
  const text = check.string(file instanceof URL ? file.href : file, site, 'the file');
  if (text === '') throw loadError("''", 'the name is empty');
  if (isRemote(text)) return text;
  return text.startsWith('file://') ? fileURLToPath(text) : resolve(text);
}

/** Why a path cannot be read, if it cannot. */
export function unreadable(path: string): string | undefined {
  try {
    const stats = statSync(path);
    // Opening a pipe or a device could block for ever.
    if (!stats.isFile()) return stats.isDirectory() ? 'it is a folder' : 'it is not a regular file';
    accessSync(path, constants.R_OK);
    return stats.size === 0 ? 'the file is empty' : undefined;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return CAUSES[code] ?? message;
  }
}

/** Gives `path` back, or throws `ERR_EFL_LOAD`. */
export function readable(path: string): string {
  const cause = unreadable(path);
  if (cause) throw loadError(path, cause);
  return path;
}
