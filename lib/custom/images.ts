import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { EflError } from '../../binding/runtime/errors';
import { model, start } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { loadError, readable } from '../files/paths';
import * as c from '../generated/functions';

const INDEX_TIME_LIMIT_MS = 120_000;

/** Throws `ERR_EFL_LOAD` unless the file holds a picture. The fallback decodes nothing, and takes any file. */
export function requirePicture(near: EvasObject, path: string, key: string | null = null): string {
  readable(path);
  const problem = model ? null : c.image_file_problem(near, path, key);
  if (problem) throw loadError(path, problem);
  return path;
}

export function requirePictureBytes(near: EvasObject, bytes: Uint8Array): void {
  const problem =
    bytes.byteLength === 0 ? 'there are none' : model ? null : c.image_bytes_problem(near, bytes);
  if (problem) throw loadError('a picture from bytes', problem);
}

/** Without this, EFL waits for a connection that it never makes. */
export function needsThumbnailer(_site: string): void {
  if (!model) c.thumbnailer_start();
}

let videoEngineKept = false;

/** EFL stops GStreamer with the last video, and GStreamer aborts the process if it is started again. */
export function keepsVideoEngine(_site: string): void {
  if (!model) videoEngineKept ||= c.video_engine_start();
}

/** Indexes the installed icon themes once, as efreetd would, so that no daemon outlives the app. */
export async function useIconTheme(name: string): Promise<void> {
  start();
  if (!model) {
    try {
      await promisify(execFile)(c.icon_cache_builder_get(), ['-e', '.png', '.xpm', '.svg'], {
        timeout: INDEX_TIME_LIMIT_MS,
      });
    } catch (cause) {
      throw new EflError('ERR_EFL_FAILED', `Cannot index the icon themes: ${(cause as Error).message}`, {
        cause,
      });
    }
    if (!c.icon_theme_reload(name))
      throw new EflError('ERR_EFL_LOAD', `No icon theme named '${name}' is installed`);
  }
  c.elm_config_icon_theme_set(name);
}
