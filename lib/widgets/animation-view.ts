import { loadError, locate, readable } from '../files/paths';
import { AnimationViewBase } from '../generated/classes/animation-view';
import * as c from '../generated/functions';

/**
 * Plays a Lottie animation. That needs an EFL built with rlottie, which Debian's is not.
 *
 * @example
 * const spinner = new AnimationView(win, { loop: true });
 * spinner.load('spinner.json');
 * spinner.play();
 */
export class AnimationView extends AnimationViewBase {
  /** Throws `ERR_EFL_LOAD` with the cause. */
  load(file: string | URL): void {
    const path = readable(locate(file, 'AnimationView.load'));
    if (c.elm_animation_view_file_set(this, path, null) && this.frameCount > 0) return;
    throw loadError(path, 'it is not a Lottie animation, or this EFL was built without rlottie');
  }

  get playingBackwards(): boolean {
    return c.elm_animation_view_is_playing_back(this);
  }

  /** Shows one frame. */
  seekFrame(frame: number): void {
    c.elm_animation_view_frame_set(this, frame);
  }
}
