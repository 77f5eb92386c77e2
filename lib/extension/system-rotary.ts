// The library tells callbacks apart by their C function, frees them while it walks them, and stops for
// good once its last object callback is removed. So nothing is ever removed from it: it gets a few
// lasting callbacks, which run JavaScript's.
import { EflError } from '../../binding/runtime/errors';
import { attached, isEnding, keepAlive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Rotary_Event_Info } from '../generated/c-types';
import * as c from '../generated/functions';

let serving = false;
const prioritiesOf = /* @__PURE__ */ attached(() => new Set<number>());

/**
 * Puts one handler before the library's object callbacks and one after them.
 * @param runEarly Gives false to stop the rotation, or else what to run after the objects.
 */
export function serveLibrary(runEarly: (info: Eext_Rotary_Event_Info) => (() => boolean) | false): void {
  if (serving) return;
  let runLate: ReturnType<typeof runEarly> = false;
  serving =
    c.system_rotary_handler_add((info) => (runLate = runEarly(info)) !== false) &&
    c.system_rotary_anchor() &&
    c.system_rotary_handler_add(() => runLate && runLate());
  if (!serving) throw new EflError('ERR_EFL_FAILED', 'libefl-extension refused a rotary handler');
}

/** One callback for each priority, so that the callbacks of the library's own widgets keep their place. */
export function addLibraryCallback(
  object: EvasObject,
  priority: number,
  run: (object: EvasObject, info: Eext_Rotary_Event_Info, priority: number) => boolean,
): void {
  if (isEnding(object) || prioritiesOf(object).has(priority)) return;
  prioritiesOf(object).add(priority);
  c.system_rotary_callback_add(object, priority, (_, info) => run(object, info, priority));
}

export async function injectIntoLibrary({ direction, time_stamp }: Eext_Rotary_Event_Info): Promise<void> {
  // It goes through Ecore's queue, which must turn even with no window open.
  keepAlive(1);
  await new Promise<void>((resolve) => c.system_rotary_inject(direction, time_stamp, resolve));
  keepAlive(-1);
}
