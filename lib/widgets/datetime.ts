import type { tm } from '../generated/c-types';
import { DatetimeBase } from '../generated/classes/datetime';
import * as c from '../generated/functions';
import { localDate } from '../views/local-date';

/** The year field has limits of its own, which would clamp a value that the date limits allow. */
function admitYear(datetime: Datetime, limit: Date, site: string): tm {
  const time = localDate.toC(limit, site);
  const [first, last] = datetime.getFieldRange('year');
  datetime.setFieldRange('year', Math.min(first, time.tm_year), Math.max(last, time.tm_year));
  return time;
}

/**
 * A date and a time, with a field for each part. A click on a field lists its choices, and the wheel steps it.
 *
 * @example
 * const due = new Datetime(parent, { format: '%d %b %Y %H:%M', value: new Date(2030, 0, 15, 9, 30) });
 * due.on('changed', () => console.log(due.value));
 */
export class Datetime extends DatetimeBase {
  /** To the second. Kept from `minDate` to `maxDate`, so set those first. */
  get value(): Date {
    return localDate.toClass(c.elm_datetime_value_get(this)[1]);
  }

  set value(date: Date) {
    c.elm_datetime_value_set(this, localDate.toC(date, 'Datetime.value'));
  }

  /** Starts as Elementary's configuration says, usually in 1970. */
  get minDate(): Date {
    return localDate.toClass(c.elm_datetime_value_min_get(this)[1]);
  }

  set minDate(date: Date) {
    c.elm_datetime_value_min_set(this, admitYear(this, date, 'Datetime.minDate'));
  }

  /** Starts as Elementary's configuration says, usually in 2037. */
  get maxDate(): Date {
    return localDate.toClass(c.elm_datetime_value_max_get(this)[1]);
  }

  set maxDate(date: Date) {
    c.elm_datetime_value_max_set(this, admitYear(this, date, 'Datetime.maxDate'));
  }
}
