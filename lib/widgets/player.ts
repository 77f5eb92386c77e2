import { PlayerBase } from '../generated/classes/player';
import * as c from '../generated/functions';
import { Video } from './video';

/**
 * Buttons and sliders that control a `Video`.
 *
 * @example
 * const player = new Player(win);
 * player.video = new Video(player, { file: 'clip.ogv' });
 */
export class Player extends PlayerBase {
  /** The video that it shows and controls. Setting it deletes the one before. */
  get video(): Video | null {
    const content = this.getPartContent('elm.swallow.content');
    return content instanceof Video ? content : null;
  }

  set video(video: Video | null) {
    if (video === null) this.video?.delete();
    else c.player_video_set(this, video);
  }
}
