import * as check from '../../binding/runtime/checks';
import { compiledFile, givenFile, requireEdjeFile } from '../custom/edje-files';
import { isRemote, loadError, locate } from '../files/paths';
import { requirePicture, requirePictureBytes } from '../files/pictures';
import { ImageBase } from '../generated/classes/image';
import * as c from '../generated/functions';

/** How the names that EFL makes up for bytes begin. */
const IN_MEMORY = '/dev/mem/virtual';

/**
 * A picture that scales to its room: PNG, JPEG, GIF, SVG and more, or a group of an Edje file.
 *
 * @example
 * const logo = new Image(win, { file: 'logo.png', minSize: [96, 96] });
 * logo.on('clicked', () => logo.load('logo-dark.png'));
 */
export class Image extends ImageBase {
  /** The picture's path, or '' if it came from none. Setting it is `load`. */
  get file(): string {
    const [file] = c.elm_image_file_get(this);
    return file === null || file.startsWith(IN_MEMORY) ? '' : givenFile(file);
  }

  set file(file: string) {
    this.load(check.string(file, 'Image.file', 'the value'));
  }

  /**
   * Shows a file, or the bytes of one; `load,ready` follows once it is decoded. A bad one throws
   * `ERR_EFL_LOAD` and leaves the present picture. An http URL is downloaded, and reports through
   * `download,done` or `download,error`.
   * @param key The group of an Edje file, or the entry of an Eet file.
   */
  load(source: string | URL | Uint8Array, key: string | null = null): void {
    const site = 'Image.load';
    if (source instanceof Uint8Array) {
      requirePictureBytes(this, source);
      if (!c.elm_image_memfile_set(this, source, null, key))
        throw loadError('a picture from bytes', 'EFL refused them');
      return;
    }
    const path = locate(source, site);
    const isGroup = !isRemote(path) && /\.ed[cj]$/.test(path);
    if (isGroup) requireEdjeFile(path, check.string(key as string, site, 'the group'));
    else if (!isRemote(path)) requirePicture(this, path, key);
    if (!c.elm_image_file_set(this, isGroup ? compiledFile(path) : path, key))
      throw loadError(path, 'EFL refused it');
  }
}
