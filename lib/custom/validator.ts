import * as check from '../../binding/runtime/checks';
import { afterEnd, attached } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { RegexpValidator } from '../generated/classes';
import * as c from '../generated/functions';
import type { Entry } from '../widgets/entry';

/** The entries that a validator checks, each with the function that stops watching for its end. */
const entriesOf = /* @__PURE__ */ attached(() => new Map<Entry, () => void>());

/** Makes `validator` check the entry's markup on each change. C passes this function to `efl_event_callback_add`. */
export function elm_validator_regexp_helper(validator: RegexpValidator, entry: Entry): void {
  const site = 'elm_validator_regexp_helper';
  const entries = entriesOf(check.object(validator, ClassId.RegexpValidator, site, 'validator'));
  check.object(entry, ClassId.Entry, site, 'entry');
  if (c.elm_validator_regexp_status_get(validator) === c.ELM_REG_BADPAT) {
    throw new RangeError(`${site}: the validator's pattern is not a valid regular expression`);
  }
  if (entries.has(entry)) return;
  c.validator_attach(validator, entry, true);
  entries.set(
    entry,
    afterEnd(entry, () => entries.delete(entry)),
  );
}

export function elm_validator_regexp_free(validator: RegexpValidator): void {
  check.object(validator, ClassId.RegexpValidator, 'elm_validator_regexp_free', 'validator');
  for (const [entry, unwatch] of entriesOf(validator)) {
    c.validator_attach(validator, entry, false);
    unwatch();
  }
  c.raw_elm_validator_regexp_free(validator);
}
