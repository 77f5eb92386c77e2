import { isRemote, loadError, locate, readable } from '../files/paths';
import { VideoBase } from '../generated/classes/video';
import * as c from '../generated/functions';

/**
 * Plays video or sound through GStreamer, in the formats that its installed plug-ins know.
 *
 * @example
 * const video = new Video(win, { file: 'clip.ogv', volume: 0.5 });
 * video.play();
 */
export class Video extends VideoBase {
  /** A path, or a URL to stream. A missing file throws `ERR_EFL_LOAD`. */
  get file(): string {
    return c.elm_video_file_get(this) ?? '';
  }

  set file(file: string) {
    const path = locate(file, 'Video.file');
    if (!c.elm_video_file_set(this, isRemote(path) ? path : readable(path)))
      throw loadError(path, 'EFL refused it');
  }
}
