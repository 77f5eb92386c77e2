import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Prefs } from '../widgets/prefs';
import { cannotLoad } from './chosen-files';

/** A second file would leave the first one's widgets pointing at nodes that nothing owns. */
export function prefsNotLoaded(site: string, prefs: Prefs): void {
  if (c.evas_object_smart_members_get(prefs).some((member) => isA(member, ClassId.Widget)))
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: this Prefs has a page already`);
}

export function prefsItem(site: string, prefs: Prefs, name: string): void {
  if (!c.elm_prefs_item_object_get(prefs, name))
    check.outOfRange(name, "an item of the loaded page, as 'page:item'", site, 'name');
}

/** EFL crashes on a name with no item after the page, and copies the page's to the stack. */
export function prefsPath(site: string, path: string): void {
  if (!path.includes(':') || path.length > 1000)
    check.outOfRange(path, "like 'page:item', and at most 1000 long", site, 'the name');
}

/** Saving renames whatever is at the path, to keep it as a backup. */
export function notFolder(site: string, file: string | null): void {
  let stats;
  try {
    if (file !== null) stats = statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    cannotLoad(site, String(file), error);
  }
  if (stats?.isFile() === false) throw new EflError('ERR_EFL_LOAD', `${site}: ${file} is not a regular file`);
}

/** Eet crashes on a file that it cannot write. Data that is only read needs no such folder. */
export function writableFolder(
  site: string,
  file: string | null,
  mode: number = c.EET_FILE_MODE_WRITE,
): void {
  if (file == null || mode === c.EET_FILE_MODE_READ) return;
  if (file === '' || file.endsWith('/')) check.outOfRange(file, 'the name of a file', site, 'the file');
  try {
    accessSync(`${dirname(file)}/`, constants.W_OK);
  } catch (cause) {
    throw new EflError('ERR_EFL_LOAD', `${site}: the folder of ${file} is missing, or cannot be written to`, {
      cause,
    });
  }
}
