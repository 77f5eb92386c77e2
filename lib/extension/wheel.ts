import * as check from '../../binding/runtime/checks';
import { afterEnd, attached } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Window } from '../generated/classes';
import { OpenSource, type RotarySource, type RotarySourceOptions } from './rotary-source';
import { isRotationWanted } from './rotation';
import * as scene from './scene';

const VERTICAL = 0;

const wheelOf = /* @__PURE__ */ attached((): { source?: RotarySource } => ({}));

/** The wheel is rotation only while someone would get it. Otherwise it scrolls as usual. */
export function openWheel(window: Window, options: RotarySourceOptions): RotarySource {
  const site = 'rotary.fromWheel';
  check.handle(window, ClassId.Window, site, 'window');
  const source = new OpenSource(options, site);
  wheelOf(window).source?.close();
  wheelOf(window).source = source.start(afterEnd(window, () => source.close()));
  scene.canvas_wheel_watch(scene.evas_object_evas_get(window), (direction, z, timestamp) => {
    const taken = !source.closed && direction === VERTICAL && isRotationWanted();
    if (taken) source.turn(z, timestamp);
    return taken;
  });
  return source;
}
