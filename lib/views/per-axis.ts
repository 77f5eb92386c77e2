import * as check from '../../binding/runtime/checks';

/** A choice for each axis, or one for both. It reads back as one boolean when the axes agree. */
export type PerAxis = boolean | readonly [horizontal: boolean, vertical: boolean];

export const perAxis = ([x = false, y = false]: boolean[]): PerAxis => (x === y ? x : [x, y]);

export function axesOf(value: PerAxis, site: string): [boolean, boolean] {
  if (typeof value === 'boolean') return [value, value];
  if (!Array.isArray(value) || value.length !== 2)
    check.wrongType(value, 'a boolean or an array of 2', site, 'the value');
  return [check.bool(value[0], site, 'horizontal'), check.bool(value[1], site, 'vertical')];
}
