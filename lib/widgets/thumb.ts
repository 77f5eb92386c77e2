import { locate, readable } from '../files/paths';
import { ThumbBase } from '../generated/classes/thumb';
import * as c from '../generated/functions';

/**
 * A cached thumbnail of a picture or video. EFL's `ethumbd` makes it, which needs a D-Bus session.
 *
 * @example
 * const thumb = new Thumb(win, { thumbnailSize: [128, 128], file: 'holiday.jpg' });
 * thumb.on('generate,error', () => thumb.hide());
 */
export class Thumb extends ThumbBase {
  /** A missing file throws `ERR_EFL_LOAD`. One that has no thumbnail sends `generate,error`. */
  get file(): string {
    return c.elm_thumb_file_get(this)[0] ?? '';
  }

  set file(file: string) {
    c.elm_thumb_file_set(this, readable(locate(file, 'Thumb.file')), null);
  }
}
