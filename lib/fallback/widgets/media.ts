// Widgets that show a file. They keep its name, and never open it.
import { EVAS_LOAD_ERROR_NONE } from '../../generated/constants';
import type { Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import type { SceneObject } from '../evas/object';
import { Widget } from './widget';

class Player extends Widget {
  protected override contentPart(): string {
    return 'video';
  }
}

export const mediaFunctions: Functions = {
  elm_photocam_file_set(widget: Widget, file) {
    keep(widget, 'elm_photocam_file', file);
    return EVAS_LOAD_ERROR_NONE;
  },
  elm_photocam_file_get: (widget: Widget) => kept<string>(widget, 'elm_photocam_file'),
  elm_player_add: (parent: Widget) => new Player('Player', parent),
  player_video_set: (player: Widget, video: SceneObject | null) => player.fill('video', video),
};
