import { resolve } from 'node:path';
import { model, start } from '../core/backend';
import { compileEdc } from '../edje/edc-cache';
import type { Edje } from '../evas/edje';
import { loadError, readable } from '../files/paths';
import type { LayoutWidget } from '../generated/classes';
import * as c from '../generated/functions';

// Wherever EFL takes an .edj, these take an .edc too.

const MAX_GROUPS_NAMED = 12;
const sourceOfCompiled = new Map<string, string>();

/** The file to give to EFL. The fallback reads no theme, so it needs no compiler. */
export function compiledFile(file: string): string {
  // The function that it is for will say what is wrong with anything else.
  if (typeof file !== 'string' || !/^[^\0]*\.edc$/i.test(file)) return file;
  start();
  if (model) return file;
  const edj = compileEdc(resolve(file));
  sourceOfCompiled.set(edj, file);
  return edj;
}

/** The name that the user gave for a file that EFL has. */
export const givenFile = <File extends string | null>(file: File): File | string =>
  sourceOfCompiled.get(file ?? '') ?? file;

/** Throws `ERR_EFL_LOAD` unless `path` is an Edje file, with that group if one is named. */
export function requireEdjeFile(path: string, group?: string): void {
  const edj = compiledFile(readable(path));
  start();
  if (model || (group !== undefined && c.raw_edje_file_group_exists(edj, group))) return;
  const groups = c.raw_edje_file_collection_list(edj).sort();
  if (groups.length === 0) throw loadError(path, 'it is not an Edje file, or has no groups');
  if (group === undefined) return;
  const named =
    groups.slice(0, MAX_GROUPS_NAMED).join(', ') + (groups.length > MAX_GROUPS_NAMED ? ', …' : '');
  throw loadError(path, `it has no group '${group}'. It has: ${named}`);
}

/** Throws if the loaded group lacks the part. The fallback has not read the group, and accepts any. */
export function requirePart(site: string, edje: Edje, part: string): void {
  if (model || c.edje_object_part_exists(edje, part)) return;
  const [, group] = c.raw_edje_object_file_get(edje);
  throw new RangeError(
    `${site}: ${group ? `the group '${group}' has no part '${part}'` : 'no group is loaded'}`,
  );
}

export function edje_object_file_set(obj: Edje, file: string, group: string): boolean {
  return c.raw_edje_object_file_set(obj, compiledFile(file), group);
}

export function edje_object_file_get(obj: Edje): [file: string | null, group: string | null] {
  const [file, group] = c.raw_edje_object_file_get(obj);
  return [givenFile(file), group];
}

export function elm_layout_file_set(obj: LayoutWidget, file: string, group: string): boolean {
  return c.raw_elm_layout_file_set(obj, compiledFile(file), group);
}

export function elm_layout_file_get(obj: LayoutWidget): [file: string | null, group: string | null] {
  const [file, group] = c.raw_elm_layout_file_get(obj);
  return [givenFile(file), group];
}

export function edje_file_collection_list(file: string): string[] {
  return c.raw_edje_file_collection_list(compiledFile(file));
}

export function edje_file_group_exists(file: string, glob: string): boolean {
  return c.raw_edje_file_group_exists(compiledFile(file), glob);
}

export function edje_file_data_get(file: string, key: string): string | null {
  return c.raw_edje_file_data_get(compiledFile(file), key);
}
