import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { afterEnd, isLive } from '../../binding/runtime/handles';
import type { ListenOptions } from '../core/emitter';
import { requireEdjeFile } from '../custom/edje-files';
import type { Edje } from '../evas/edje';
import { loadError, locate } from '../files/paths';
import * as c from '../generated/functions';

// What Edje and Layout do alike.

/** A signal that a group's program, or a pointer on one of its parts, sent. */
export interface EdjeSignal {
  emission: string;
  /** For a pointer signal, the part's name. */
  source: string;
}

/** Checks first, because a load that fails in EFL drops the group that was there. */
export function loadGroup(
  edje: Edje,
  file: string | URL,
  group: string,
  site: string,
  set: (path: string) => boolean,
): void {
  const path = locate(file, site);
  requireEdjeFile(path, check.string(group, site, 'the group'));
  if (!set(path))
    throw loadError(path, `group '${group}': ${c.edje_load_error_str(c.edje_object_load_error_get(edje))}`);
}

export function listenToGroup(
  edje: Edje,
  emission: string,
  source: string,
  listener: (signal: EdjeSignal) => unknown,
  options: ListenOptions = {},
): () => void {
  check.record(options, 'onSignal', 'options');
  const { signal } = options;
  check.callback(listener, 'onSignal', 'listener');
  check.optionalSignal(signal, 'onSignal');
  if (signal?.aborted) return () => {};
  const callback = (_: Edje, emission: string, source: string) => void listener({ emission, source });
  c.edje_object_signal_callback_add(edje, emission, source, callback);
  const stop = (): void => {
    signal?.removeEventListener('abort', stop);
    forget();
    if (isLive(edje)) c.edje_object_signal_callback_del(edje, emission, source, callback);
  };
  const forget = afterEnd(edje, stop);
  signal?.addEventListener('abort', stop);
  return stop;
}

export function nextGroupSignal(
  edje: Edje,
  emission: string,
  source: string,
  options: ListenOptions = {},
): Promise<EdjeSignal> {
  return new Promise((resolve, reject) => {
    check.record(options, 'nextSignal', 'options');
    const { signal } = options;
    check.optionalSignal(signal, 'nextSignal');
    signal?.throwIfAborted();
    const settle = <T>(finish: (value: T) => void, value: T): void => {
      signal?.removeEventListener('abort', abort);
      stop();
      forget();
      finish(value);
    };
    const abort = () => settle(reject, signal?.reason);
    const stop = listenToGroup(edje, emission, source, (heard) => settle(resolve, heard));
    const forget = afterEnd(edje, () =>
      settle(
        reject,
        new EflError('ERR_EFL_DELETED', `The object was deleted before the signal '${emission}'`),
      ),
    );
    signal?.addEventListener('abort', abort);
  });
}
