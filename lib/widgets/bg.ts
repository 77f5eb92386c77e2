import { loadError, locate } from '../files/paths';
import { requirePicture } from '../files/pictures';
import { BgBase } from '../generated/classes/bg';
import * as c from '../generated/functions';

/**
 * A background: the theme's, a colour or a picture.
 *
 * @example
 * win.addResizeObject(new Bg(win, { fillColor: [20, 40, 80], expand: true }));
 */
export class Bg extends BgBase {
  /** The picture's path, or ''. A bad file throws `ERR_EFL_LOAD` and leaves the present picture. */
  get file(): string {
    return c.elm_bg_file_get(this)[0] ?? '';
  }

  set file(file: string) {
    if (file === '') {
      c.elm_bg_file_set(this, null, null);
      return;
    }
    const path = requirePicture(this, locate(file, 'Bg.file'));
    if (!c.elm_bg_file_set(this, path, null)) throw loadError(path, 'EFL refused it');
  }
}
