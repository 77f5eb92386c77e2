import * as check from '../../binding/runtime/checks';
import type { Evas_Lock, Evas_Modifier } from '../generated/c-types';

function isSet(state: object, keyname: string, site: string): boolean {
  check.record(state, site, 'state');
  return (state as Record<string, unknown>)[check.string(keyname, site, 'keyname').toLowerCase()] === true;
}

/** Knows Shift, Control, Alt, Meta, Super, Hyper and AltGr. */
export function evas_key_modifier_is_set(state: Evas_Modifier, keyname: string): boolean {
  return isSet(state, keyname, 'evas_key_modifier_is_set');
}

/** Knows Caps_Lock, Num_Lock and Scroll_Lock. */
export function evas_key_lock_is_set(state: Evas_Lock, keyname: string): boolean {
  return isSet(state, keyname, 'evas_key_lock_is_set');
}
