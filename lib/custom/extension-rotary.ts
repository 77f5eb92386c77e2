import * as check from '../../binding/runtime/checks';
import type { EvasObject } from '../evas/evas-object';
import { setActivated } from '../extension/activation';
import * as rotation from '../extension/rotation';
import type { Eext_Rotary_Event_Info } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import { EEXT_CALLBACK_PRIORITY_DEFAULT } from '../generated/constants';

/** Gives false to stop the rotation. */
type Handler = (info: Eext_Rotary_Event_Info) => boolean | void;
type Callback<Source> = (obj: Source, info: Eext_Rotary_Event_Info) => boolean | void;

function checkCallback(site: string, obj: EvasObject, func: Callback<never>): Callback<EvasObject> {
  check.handle(obj, ClassId.EvasObject, site, 'obj');
  return check.callback(func as Callback<EvasObject>, site, 'func');
}

/** Handlers get every rotation, in the order added, until one gives false. */
export function eext_rotary_event_handler_add(func: Handler): boolean {
  rotation.addRotaryHandler(check.callback(func, 'eext_rotary_event_handler_add', 'func'));
  return true;
}

export function eext_rotary_event_handler_del(func: Handler): void {
  rotation.removeRotaryHandler(check.callback(func, 'eext_rotary_event_handler_del', 'func'));
}

/** `func` gets rotation while `obj`, or a widget inside it, is activated. It gives false to stop it. */
export function eext_rotary_object_event_callback_add<Source extends EvasObject>(
  obj: Source,
  func: Callback<Source>,
): boolean {
  const callback = checkCallback('eext_rotary_object_event_callback_add', obj, func);
  rotation.addRotaryCallback(obj, EEXT_CALLBACK_PRIORITY_DEFAULT, callback);
  return true;
}

/** An object's callbacks run by ascending priority, and in the order added within one. */
export function eext_rotary_object_event_callback_priority_add<Source extends EvasObject>(
  obj: Source,
  priority: number,
  func: Callback<Source>,
): boolean {
  const site = 'eext_rotary_object_event_callback_priority_add';
  const callback = checkCallback(site, obj, func);
  rotation.addRotaryCallback(obj, check.int(priority, -32768, 32767, site, 'priority'), callback);
  return true;
}

export function eext_rotary_object_event_callback_del(obj: EvasObject, func: Callback<never>): void {
  rotation.removeRotaryCallback(obj, checkCallback('eext_rotary_object_event_callback_del', obj, func));
}

/** Makes `obj` the one object that rotation goes to, or ends that. */
export function eext_rotary_object_event_activated_set(obj: EvasObject, activated: boolean): void {
  const site = 'eext_rotary_object_event_activated_set';
  setActivated(check.object(obj, ClassId.EvasObject, site, 'obj'), check.bool(activated, site, 'activated'));
}
