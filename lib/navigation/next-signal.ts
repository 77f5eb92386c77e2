import { afterEnd, type Handle } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import * as c from '../generated/functions';

// These go past `on`, so that `removeAllListeners` cannot leave a promise waiting. None of them rejects.

/** Resolves when `listen` calls back, or `subject` is deleted. `listen` gives the function that stops it. */
function until(subject: Handle, listen: (done: () => void) => () => void): Promise<void> {
  return new Promise((resolve) => {
    const stop = listen(done);
    const stopWatching = afterEnd(subject, done);
    function done(): void {
      stop();
      stopWatching();
      resolve();
    }
  });
}

/** The next signal of that name, or with `about` the next that carries it. */
export function nextSignal(source: EvasObject, name: string, about?: Handle): Promise<void> {
  if (source.deleted) return Promise.resolve();
  return until(about ?? source, (done) => {
    const listener = (_: unknown, payload: unknown) => (!about || payload === about ? done() : undefined);
    c.evas_object_smart_callback_add(source, name, listener);
    return () => source.deleted || c.evas_object_smart_callback_del(source, name, listener);
  });
}

/** Resolves when `overlay` is hidden or deleted, which may be now. */
export function whenHidden(overlay: EvasObject): Promise<void> {
  if (overlay.deleted || !overlay.visible) return Promise.resolve();
  return until(overlay, (done) => {
    c.evas_object_event_callback_add(overlay, c.EVAS_CALLBACK_HIDE, done);
    return () => overlay.deleted || c.evas_object_event_callback_del(overlay, c.EVAS_CALLBACK_HIDE, done);
  });
}

/** Starts an overlay's way out with `dismiss`, unless it is out already, and waits for it. */
export function dismissal<Overlay extends EvasObject>(
  overlay: Overlay,
  dismiss: (overlay: Overlay) => void,
): Promise<void> {
  const hidden = whenHidden(overlay);
  if (!overlay.deleted && overlay.visible) dismiss(overlay);
  return hidden;
}
