import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { EflError } from '../../binding/runtime/errors';
import { model } from '../core/backend';
import * as c from '../generated/functions';

const TIME_LIMIT_MS = 30_000;

/**
 * A file selector waits for ever for each file's MIME type if Efreet has no index of them.
 * On a desktop efreetd has built one. Elsewhere this does, once for each user.
 */
export function needsMimeTypes(site: string): void {
  if (model || c.mime_types_load()) return;
  const builder = join(dirname(c.icon_cache_builder_get()), 'efreet_mime_cache_create');
  // These keep the builder from starting efreetd, and from waiting for it.
  const env = { ...process.env, EFREET_BIN_DIR: '/dev/null', EFREETD_CONNECT_TRIES: '0' };
  const { error } = spawnSync(builder, { env, stdio: 'ignore', timeout: TIME_LIMIT_MS });
  if (c.mime_types_load()) return;
  const reason = error?.message ?? 'the cache folder, ~/.cache/efreet, may not be writable';
  throw new EflError('ERR_EFL_FAILED', `${site}: cannot index MIME types: ${reason}`, { cause: error });
}
