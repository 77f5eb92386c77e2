// The one object that rotation goes to.
import { afterEnd, attached, isA, isEnding } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import { system_rotary_activated_set } from '../generated/functions';
import { rotaryFeature } from './features';
import * as scene from './scene';

const ACTIVATED = 'rotary,activated';
const DEACTIVATED = 'rotary,deactivated';

let activated: EvasObject | null = null;

/** Only a smart object can have smart callbacks. Any other has these listeners instead. */
const plainListeners = /* @__PURE__ */ attached(() => new Map<string, () => void>());
const isSmart = (object: EvasObject): boolean => isA(object, ClassId.Widget);

const watch = /* @__PURE__ */ attached((object: EvasObject) => {
  const forget = (): void => void (activated === object && (activated = null));
  // The library's own widgets take the activation without asking us.
  if (rotaryFeature() === 'system' && isSmart(object))
    scene.raw_evas_object_smart_callback_add(object, DEACTIVATED, forget);
  return afterEnd(object, forget);
});

function announce(object: EvasObject, signal: string): void {
  if (rotaryFeature() === 'system') system_rotary_activated_set(object, signal === ACTIVATED);
  else scene.raw_evas_object_smart_callback_call(object, signal);
  plainListeners(object).get(signal)?.();
}

let wanted: EvasObject | null = null;
let changing = false;

/** A listener may ask for another object, or delete one. Its wish waits until the signal has ended. */
function moveActivation(to: EvasObject | null): void {
  wanted = to;
  if (changing) return;
  changing = true;
  try {
    while (activated !== (wanted = wanted && isEnding(wanted) ? null : wanted)) {
      const previous = activated;
      activated = previous ? null : wanted;
      if (activated) watch(activated);
      if (previous) announce(previous, DEACTIVATED);
      else if (activated) announce(activated, ACTIVATED);
    }
  } finally {
    changing = false;
  }
}

export function setActivated(object: EvasObject, activate: boolean): void {
  rotaryFeature();
  if (activate) moveActivation(object);
  else if (object === (changing ? wanted : activated)) moveActivation(null);
}

export const activatedObject = (): EvasObject | null => activated;

/** The activated object, if its own visible flag is set and its window has the focus. */
export function reachableObject(): EvasObject | null {
  const reachable =
    activated &&
    scene.evas_object_visible_get(activated) &&
    scene.evas_focus_state_get(scene.evas_object_evas_get(activated));
  return reachable ? activated : null;
}

/** The source of `'rotary,activated'` and `'rotary,deactivated'`. */
export function activationSignal(object: EvasObject, emit: () => void, name: string): () => void {
  const listener = (): void => emit();
  if (isSmart(object)) {
    scene.raw_evas_object_smart_callback_add(object, name, listener);
    return () => scene.raw_evas_object_smart_callback_del(object, name, listener);
  }
  plainListeners(object).set(name, listener);
  return () => void plainListeners(object).delete(name);
}
