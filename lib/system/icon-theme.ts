import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { EflError } from '../../binding/runtime/errors';
import { model, start } from '../core/backend';
import * as c from '../generated/functions';

const INDEX_TIME_LIMIT_MS = 120_000;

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
