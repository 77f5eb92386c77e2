import * as check from '../../binding/runtime/checks';

/** Shows one of C's `_disabled` flags under a positive name. */
export const negated = {
  toC: (value: boolean, site: string): boolean => !check.bool(value, site, 'the value'),
  toClass: (value: boolean): boolean => !value,
};
