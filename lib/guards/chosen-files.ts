import { accessSync, constants, statSync } from 'node:fs';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { type Handle, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';

const MAX_PATH_BYTES = 4095;

export function cannotLoad(site: string, path: string, cause: unknown): never {
  const reason = cause instanceof Error ? cause.message : String(cause);
  throw new EflError('ERR_EFL_LOAD', `${site}: cannot read ${path}: ${reason}`, { cause });
}

/** EFL copies paths to the stack. */
export function modestPath(site: string, path: string): void {
  const bytes = Buffer.byteLength(path);
  if (bytes === 0 || bytes > MAX_PATH_BYTES) {
    check.outOfRange(path, `from 1 to ${MAX_PATH_BYTES} bytes long`, site, 'path');
  }
}

/** A selector never reports a folder that it cannot list. Its button and entry may name a file to be made. */
export function browsable(site: string, chooser: Handle, path: string): void {
  modestPath(site, path);
  if (!isA(chooser, ClassId.Fileselector)) return;
  try {
    if (!statSync(path).isDirectory()) throw new Error('it is not a folder');
    accessSync(path, constants.R_OK);
  } catch (error) {
    cannotLoad(site, path, error);
  }
}

/** Opening a pipe would block, and an entry holds all of a file in one string. EFL reports a missing file. */
export function textFileIfAny(site: string, path: string | null): void {
  if (path == null) return;
  modestPath(site, path);
  let stats;
  try {
    stats = statSync(path);
  } catch {
    return;
  }
  if (!stats.isFile()) cannotLoad(site, path, 'it is not a regular file');
  if (stats.size > check.MAX_STRING_LENGTH)
    cannotLoad(site, path, `it is over ${check.MAX_STRING_LENGTH} bytes`);
}
