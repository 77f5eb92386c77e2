import { isRemote, loadError, locate } from '../files/paths';
import { requirePicture } from '../files/pictures';
import { PhotocamBase } from '../generated/classes/photocam';
import * as c from '../generated/functions';

/**
 * A viewer that pans and zooms a large photograph, decoding only what is in view.
 *
 * @example
 * win.content = new Photocam(win, { file: 'panorama.jpg', zoomMode: 'auto-fit' });
 */
export class Photocam extends PhotocamBase {
  /** A bad file throws `ERR_EFL_LOAD` and leaves the present picture. An http URL is downloaded. */
  get file(): string {
    return c.elm_photocam_file_get(this) ?? '';
  }

  set file(file: string) {
    const path = locate(file, 'Photocam.file');
    if (!isRemote(path)) requirePicture(this, path);
    if (c.elm_photocam_file_set(this, path) !== c.EVAS_LOAD_ERROR_NONE)
      throw loadError(path, 'EFL refused it');
  }
}
