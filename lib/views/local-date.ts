import { isDate } from 'node:util/types';
import * as check from '../../binding/runtime/checks';
import type { tm } from '../generated/c-types';

const DAY = 86_400_000;

/** Midnight UTC of a day, for any year: `Date.UTC` would read 99 as 1999. */
const dayStart = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month, day);

/** Between a `Date` and C's `struct tm`, in the local time zone. */
export const localDate = {
  toC(date: Date, site: string): tm {
    if (!isDate(date)) check.wrongType(date, 'a Date', site, 'the date');
    const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
    if (Number.isNaN(year)) throw new RangeError(`${site}: the date is an Invalid Date`);
    check.int(year, 1, 9999, site, 'the year');
    return {
      tm_sec: date.getSeconds(),
      tm_min: date.getMinutes(),
      tm_hour: date.getHours(),
      tm_mday: day,
      tm_mon: month,
      tm_year: year - 1900,
      tm_wday: date.getDay(),
      tm_yday: (dayStart(year, month, day) - dayStart(year, 0, 1)) / DAY,
      tm_isdst: -1,
    };
  },

  toClass(time: tm): Date {
    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(time.tm_year + 1900, time.tm_mon, time.tm_mday);
    date.setHours(time.tm_hour, time.tm_min, time.tm_sec);
    return date;
  },
};
