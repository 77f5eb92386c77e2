import * as check from '../../binding/runtime/checks';
import type { Elm_Prefs_Item_Type } from '../generated/c-types';
import * as c from '../generated/functions';

/** A preference's value. */
export type PrefsValue = boolean | number | string | Date;

export function unpackValue([type, number, text]: [Elm_Prefs_Item_Type, number, string]): PrefsValue | null {
  if (type === c.ELM_PREFS_TYPE_UNKNOWN) return null;
  if (type === c.ELM_PREFS_TYPE_BOOL) return number !== 0;
  if (type === c.ELM_PREFS_TYPE_DATE) return new Date(number * 1000);
  return type === c.ELM_PREFS_TYPE_INT || type === c.ELM_PREFS_TYPE_FLOAT ? number : text;
}

/** Throws unless `value` suits `type`. */
export function packValue(type: Elm_Prefs_Item_Type, value: PrefsValue, site: string): [number, string] {
  const int = (number: number) => check.int(number, -(2 ** 31), 2 ** 31 - 1, site, 'value');
  switch (type) {
    case c.ELM_PREFS_TYPE_BOOL:
      return [Number(check.bool(value as boolean, site, 'value')), ''];
    case c.ELM_PREFS_TYPE_INT:
      return [int(value as number), ''];
    case c.ELM_PREFS_TYPE_FLOAT:
      return [check.number(value as number, -3.4e38, 3.4e38, site, 'value'), ''];
    case c.ELM_PREFS_TYPE_DATE:
      if (!(value instanceof Date)) check.wrongType(value, 'a Date', site, 'value');
      return [int(value.getTime() / 1000), ''];
    case c.ELM_PREFS_TYPE_TEXT:
    case c.ELM_PREFS_TYPE_TEXTAREA:
      return [0, check.string(value as string, site, 'value')];
    default:
      throw new RangeError(`${site}: that type of item holds no value`);
  }
}

/** The type for a value that has none yet. */
export function typeOfValue(value: PrefsValue): Elm_Prefs_Item_Type {
  if (typeof value === 'boolean') return c.ELM_PREFS_TYPE_BOOL;
  if (typeof value === 'number')
    return Number.isInteger(value) ? c.ELM_PREFS_TYPE_INT : c.ELM_PREFS_TYPE_FLOAT;
  return value instanceof Date ? c.ELM_PREFS_TYPE_DATE : c.ELM_PREFS_TYPE_TEXT;
}
