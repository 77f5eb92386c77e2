import { attached } from '../../binding/runtime/handles';
import { loadError, locate } from '../files/paths';
import { requirePicture } from '../files/pictures';
import { PhotoBase } from '../generated/classes/photo';
import * as c from '../generated/functions';

// EFL has no getter for it.
const shown = /* @__PURE__ */ attached(() => ({ file: '' }));

/**
 * A small picture in a frame, such as a contact's portrait.
 *
 * @example
 * new Photo(win, { file: 'ada.jpg', photoSize: 64, fillInside: true });
 */
export class Photo extends PhotoBase {
  /** A bad file throws `ERR_EFL_LOAD` and leaves the present picture. */
  get file(): string {
    return shown(this).file;
  }

  set file(file: string) {
    const path = requirePicture(this, locate(file, 'Photo.file'));
    if (!c.elm_photo_file_set(this, path)) throw loadError(path, 'EFL refused it');
    shown(this).file = path;
  }
}
