// A canvas has room for one key watcher. This shares it.
import { attached } from '../../binding/runtime/handles';
import type { Evas_Event_Key_Down } from '../generated/c-types';
import type { Canvas } from '../generated/classes';
import * as scene from './scene';

/** Gives true to keep the key from Elementary's widgets. */
export type KeyWatcher = (down: boolean, event: Evas_Event_Key_Down) => boolean;

const watchersOf = /* @__PURE__ */ attached((canvas: Canvas) => {
  const watchers = new Set<KeyWatcher>();
  scene.canvas_keys_watch(canvas, (down, event) =>
    [...watchers].map((watcher) => watcher(down, event)).includes(true),
  );
  return watchers;
});

/** `watcher` sees the canvas's keys before any object does. Gives the function that ends this. */
export function watchKeys(canvas: Canvas, watcher: KeyWatcher): () => void {
  watchersOf(canvas).add(watcher);
  return () => void watchersOf(canvas).delete(watcher);
}
