import * as check from '../../binding/runtime/checks';
import { locate } from '../files/paths';
import { FileselectorBase } from '../generated/classes/fileselector';
import * as c from '../generated/functions';
import { cannotLoad } from '../guards/chosen-files';
import { plainText } from '../views/plain-text';

/** MIME types, which may have wildcards, or a function that says whether to list a file or folder. */
export type FileFilter = readonly string[] | ((path: string, isFolder: boolean) => boolean);

/**
 * Browses folders, to choose a file to open or a name to save under.
 *
 * @example
 * const files = new Fileselector(parent, { path: '/tmp', weight: [1, 1] });
 * files.addFilter('Pictures', ['image/*']);
 * files.on('done', (path) => console.log(path ?? 'cancelled'));
 */
export class Fileselector extends FileselectorBase {
  /** Lists the folder that holds a file, and highlights the file. `selected` follows. */
  select(file: string | URL): void {
    const site = 'Fileselector.select';
    const path = locate(file, site);
    if (!c.elm_fileselector_selected_set(this, path)) cannotLoad(site, path, 'there is no such file');
  }

  /** Adds a choice to the menu of filters. The first one added is in force. */
  addFilter(name: string, filter: FileFilter): void {
    const site = 'Fileselector.addFilter';
    const label = plainText.toC(name, site);
    if (typeof filter === 'function') {
      c.elm_fileselector_custom_filter_append(this, filter, label);
    } else {
      const types = check.list(filter, (type, what) => check.string(type, site, what), site, 'filter');
      c.elm_fileselector_mime_types_filter_append(this, types.join(','), label);
    }
  }
}
