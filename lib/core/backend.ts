import { createRequire } from 'node:module';
import { EflError } from '../../binding/runtime/errors';
import { loadAddon, type LoadedAddon, type LoadFailure, startAddon } from '../../binding/runtime/loader';
import type { Backend } from '../generated/backend';
import { TABLE_HASH } from '../generated/table-hash';

/** The fallback, once it serves in place of the addon. */
export let model: Backend | undefined;

let attempt: LoadedAddon | LoadFailure | undefined;
let chosen: LoadedAddon | 'fallback' | undefined;
let started = false;

/** The addon, or why there is none, whatever `NODE_EFL_BACKEND` says. */
export const findAddon = (): LoadedAddon | LoadFailure => (attempt ??= loadAddon(TABLE_HASH));

function choose(): LoadedAddon | 'fallback' {
  const wanted = process.env.NODE_EFL_BACKEND;
  if (wanted === 'fallback') return wanted;
  if (wanted && wanted !== 'native') {
    throw new RangeError(`NODE_EFL_BACKEND must be 'native' or 'fallback', not '${wanted}'`);
  }
  const found = findAddon();
  if ('addon' in found) return found;
  const explanation = `${found.cause}. To get real EFL: ${found.remedy}`;
  if (wanted) throw new EflError('ERR_EFL_UNAVAILABLE', `NODE_EFL_BACKEND is native, but ${explanation}`);
  process.emitWarning(`node-efl is using its fallback, which draws nothing, because ${explanation}`, {
    code: 'NODE_EFL_FALLBACK',
    detail: 'Set NODE_EFL_BACKEND=fallback to choose it without this warning.',
  });
  return 'fallback';
}

/** Chooses the backend, and does not start it. */
export const backendName = (): 'native' | 'fallback' =>
  (chosen ??= choose()) === 'fallback' ? 'fallback' : 'native';

export const isStarted = (): boolean => started;

/** Starts the backend, if it is not running yet. */
export function start(): void {
  if (started) return;
  chosen ??= choose();
  if (chosen === 'fallback') {
    // A bundle of its own, which a program on real EFL never reads.
    model = (createRequire(__filename)('./fallback.js') as { createFallback(): Backend }).createFallback();
  } else if ('start' in chosen.addon) {
    // In a worker, the addon has nothing that reaches EFL.
    startAddon(chosen.addon);
  } else {
    throw new EflError(
      'ERR_EFL_WRONG_THREAD',
      'EFL runs on the main thread only. Post a message to it instead.',
    );
  }
  started = true;
}
