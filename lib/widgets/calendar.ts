import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { CalendarMarkRepeat } from '../generated/class-types';
import { CalendarBase } from '../generated/classes/calendar';
import { Elm_Calendar_Mark_Repeat_Type_values as repeats } from '../generated/enums';
import * as c from '../generated/functions';
import { localDate } from '../views/local-date';
import { plainText } from '../views/plain-text';
import type { CalendarMark } from './calendar-mark';

export interface CalendarMarkOptions {
  /** What the theme draws. The default theme has `checked`, which is the default, `holiday` and `today`. */
  type?: string;
  repeat?: CalendarMarkRepeat;
}

export type MonthFormat = (month: Date) => string;

const LAST_YEAR = 9999;
const heading = /* @__PURE__ */ attached((): { format: MonthFormat | null } => ({ format: null }));

/**
 * A month of days to choose from.
 *
 * @example
 * const calendar = new Calendar(parent, { value: new Date(2030, 0, 15), firstDayOfWeek: 'monday' });
 * calendar.on('changed', () => console.log(calendar.value));
 */
export class Calendar extends CalendarBase {
  /** The chosen day, at midnight. Null until one is chosen, if `selectMode` is `ondemand`. */
  get value(): Date | null {
    const [chosen, time] = c.elm_calendar_selected_time_get(this);
    return chosen ? localDate.toClass({ ...time, tm_hour: 0, tm_min: 0, tm_sec: 0 }) : null;
  }

  /** Null takes the choice away, and so sets `selectMode` to `ondemand`. */
  set value(date: Date | null) {
    if (date === null) {
      this.selectMode = 'none';
      this.selectMode = 'ondemand';
      return;
    }
    localDate.toC(date, 'Calendar.value');
    // EFL shows any month that it is given, even one outside its limits.
    const limited = Math.min(Math.max(+date, +this.minDate), +(this.maxDate ?? Infinity));
    c.elm_calendar_selected_time_set(this, localDate.toC(new Date(limited), 'Calendar.value'));
  }

  /** The first day of the month that is shown. */
  get displayedMonth(): Date {
    const [, time] = c.elm_calendar_displayed_time_get(this);
    return new Date(time.tm_year + 1900, time.tm_mon);
  }

  /** The last day that can be chosen. */
  get maxDate(): Date | null {
    const time = c.elm_calendar_date_max_get(this);
    // EFL starts with the year 1899 for no limit, and has no way back to it.
    return time.tm_year === -1 || time.tm_year + 1900 === LAST_YEAR ? null : localDate.toClass(time);
  }

  set maxDate(date: Date | null) {
    const last = date === null ? new Date(LAST_YEAR, 11, 31) : date;
    c.elm_calendar_date_max_set(this, localDate.toC(last, 'Calendar.maxDate'));
  }

  /** Gives the heading for a month. Null is its name and year. */
  get monthFormat(): MonthFormat | null {
    return heading(this).format;
  }

  set monthFormat(format: MonthFormat | null) {
    const site = 'Calendar.monthFormat';
    if (format !== null) check.callback(format, site, 'the format');
    c.elm_calendar_format_function_set(
      this,
      format && ((time) => plainText.toC(format(new Date(time.tm_year + 1900, time.tm_mon)), site)),
    );
    heading(this).format = format;
  }

  addMark(date: Date, options: CalendarMarkOptions = {}): CalendarMark {
    const site = 'Calendar.addMark';
    check.record(options, site, 'options');
    const { type = 'checked', repeat = 'unique' } = options;
    const mark = c.elm_calendar_mark_add(this, type, localDate.toC(date, site), repeats.toC(repeat, site));
    c.elm_calendar_marks_draw(this);
    return mark;
  }

  clearMarks(): void {
    c.elm_calendar_marks_clear(this);
    c.elm_calendar_marks_draw(this);
  }
}
