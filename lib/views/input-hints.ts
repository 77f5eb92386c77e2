import type { InputHint } from '../generated/class-types';
import { Elm_Input_Hints_values as hints } from '../generated/enums';

export type InputHintList = InputHint[];

const AUTOFILL_MASK = 0xff00;

/** The low bits are flags, but the autofill hints are numbers in a field above them. */
export const inputHints = {
  toC(names: readonly InputHint[], site: string): number {
    const mask = hints.toC(names, site);
    if (new Set(names.filter((name) => hints.members[name] & AUTOFILL_MASK)).size > 1) {
      throw new RangeError(`${site}: there can be only one autofill hint`);
    }
    return mask;
  },

  toClass(mask: number): InputHint[] {
    const autofill = mask & AUTOFILL_MASK;
    const names = Object.keys(hints.members) as InputHint[];
    return [
      ...hints.toClass(mask & ~AUTOFILL_MASK),
      ...names.filter((name) => autofill !== 0 && hints.members[name] === autofill),
    ];
  },
};
