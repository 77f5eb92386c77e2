import { isMainThread } from 'node:worker_threads';
import type { Addon } from '../../binding/runtime/addon';
import { EflError } from '../../binding/runtime/errors';
import { loadAddon, startAddon } from '../../binding/runtime/loader';
import type { Backend } from '../generated/backend';
import { TABLE_HASH } from '../generated/table-hash';

/** The fallback, when it serves in place of the addon. */
export let model: Backend | undefined;

let loaded: Addon | undefined;
let started = false;

function load(): Addon {
  try {
    return (loaded ??= loadAddon(TABLE_HASH));
  } catch (cause) {
    throw new EflError('ERR_EFL_UNAVAILABLE', `node-efl cannot use EFL: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Chooses the backend, and does not start it. */
export function backendName(): 'native' | 'fallback' {
  load();
  return 'native';
}

export const isStarted = (): boolean => started;

/** Starts the backend, if it is not running yet. */
export function start(): void {
  if (started) return;
  if (!isMainThread) {
    throw new EflError(
      'ERR_EFL_WRONG_THREAD',
      'EFL runs on the main thread only. Post a message to it instead.',
    );
  }
  startAddon(load());
  started = true;
}
