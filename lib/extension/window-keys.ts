import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { keyEvent } from '../views/input-events';
import * as scene from './scene';

type Emit = (payload: unknown) => void;

const emittersOf = /* @__PURE__ */ attached((window: EvasObject) => {
  const emitters = new Map<string, Emit>();
  scene.canvas_keys_watch(scene.evas_object_evas_get(window), (down, info) => {
    const emit = emitters.get(down ? 'key,down' : 'key,up');
    if (!emit) return false;
    const event = keyEvent.toClass(info);
    emit(event);
    return event.handled;
  });
  return emitters;
});

/** A window's `'key,down'` and `'key,up'`. Evas's own events reach a window only while no widget has the focus. */
export function windowKeySignal(window: EvasObject, emit: Emit, name: string): () => void {
  emittersOf(window).set(name, emit);
  return () => void emittersOf(window).delete(name);
}
