import { model } from '../core/backend';
import * as c from '../generated/functions';

/** Without this, EFL waits for a connection that it never makes. */
export function needsThumbnailer(_site: string): void {
  if (!model) c.thumbnailer_start();
}

let videoEngineKept = false;

/** EFL stops GStreamer with the last video, and GStreamer aborts the process if it is started again. */
export function keepsVideoEngine(_site: string): void {
  if (!model) videoEngineKept ||= c.video_engine_start();
}
