// Calendar, Datetime, Dayselector and Clock. A time starts as now, and stays within its limits.
import type { tm } from '../../generated/c-types';
import * as c from '../../generated/constants';
import { localDate } from '../../views/local-date';
import type { Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import { clamp, Thing } from '../core/thing';
import { Widget } from './widget';

/** In the order of `Elm_Datetime_Field_Type`. */
const FIELDS = ['tm_year', 'tm_mon', 'tm_mday', 'tm_hour', 'tm_min'] as const;
const DAY_NAMES = 'elm_dayselector_weekdays_names';
const NO_YEAR = -1;

const timeOf = (date: tm): number => localDate.toClass(date).getTime();
const now = (): tm => localDate.toC(new Date(), 'now');

function within(date: tm, min: tm, max: tm): tm {
  if (timeOf(date) < timeOf(min)) return min;
  return max.tm_year !== NO_YEAR && timeOf(date) > timeOf(max) ? max : date;
}

class Calendar extends Widget {
  date = now();
  chosen = true;
  marks: Thing[] = [];

  setDate(date: tm): void {
    this.date = within(
      date,
      kept<tm>(this, 'elm_calendar_date_min'),
      kept<tm>(this, 'elm_calendar_date_max'),
    );
  }

  setLimit(end: 'min' | 'max', date: tm): void {
    keep(this, `elm_calendar_date_${end}`, date);
    this.setDate(this.date);
  }
}

class Datetime extends Widget {
  date = now();

  limit(end: 'min' | 'max'): tm {
    return kept<[boolean, tm]>(this, `elm_datetime_value_${end}`)[1];
  }

  setDate(wanted: tm): boolean {
    const old = this.date;
    const date = { ...within(wanted, this.limit('min'), this.limit('max')) };
    for (const [index, field] of FIELDS.entries()) {
      const range = this.values?.get(`elm_datetime_field_limit ${index}`) as [number, number] | undefined;
      if (range) date[field] = clamp(date[field], ...range);
    }
    this.date = date;
    if (timeOf(date) !== timeOf(old)) this.emit('changed');
    return true;
  }

  restrict(key: string, value: unknown): boolean {
    keep(this, key, value);
    return this.setDate(this.date);
  }
}

const liveMarks = (calendar: Calendar): Thing[] => calendar.marks.filter(({ dying }) => !dying);

export const dateFunctions: Functions = {
  elm_calendar_add: (parent: Widget) => new Calendar('Calendar', parent),
  elm_calendar_selected_time_set(calendar: Calendar, date) {
    calendar.chosen = true;
    calendar.setDate(date);
  },
  elm_calendar_selected_time_get: ({ chosen, date }: Calendar) => [chosen, date],
  elm_calendar_displayed_time_get: ({ date }: Calendar) => [true, { ...date, tm_mday: 1 }],
  elm_calendar_select_mode_set(calendar: Calendar, mode) {
    if (mode === kept(calendar, 'elm_calendar_select_mode')) return;
    keep(calendar, 'elm_calendar_select_mode', mode);
    calendar.chosen = mode !== c.ELM_CALENDAR_SELECT_MODE_ONDEMAND;
  },
  elm_calendar_date_min_set: (calendar: Calendar, date) => calendar.setLimit('min', date),
  elm_calendar_date_max_set: (calendar: Calendar, date) => calendar.setLimit('max', date),
  elm_calendar_mark_add(calendar: Calendar) {
    const mark = new Thing('CalendarMark');
    calendar.marks = [...liveMarks(calendar), mark];
    return mark;
  },
  elm_calendar_mark_del: (mark: Thing) => mark.delete(),
  elm_calendar_marks_get: liveMarks,
  elm_calendar_marks_clear: (calendar: Calendar) => calendar.marks.forEach((mark) => mark.delete()),

  elm_datetime_add: (parent: Widget) => new Datetime('Datetime', parent),
  elm_datetime_value_set: (widget: Datetime, date) => widget.setDate(date),
  elm_datetime_value_get: ({ date }: Datetime) => [true, date],
  elm_datetime_value_min_set: (widget: Datetime, date) =>
    widget.restrict('elm_datetime_value_min', [true, date]),
  elm_datetime_value_max_set: (widget: Datetime, date) =>
    widget.restrict('elm_datetime_value_max', [true, date]),
  elm_datetime_value_min_get: (widget: Datetime) => [true, widget.limit('min')],
  elm_datetime_value_max_get: (widget: Datetime) => [true, widget.limit('max')],
  elm_datetime_field_limit_set: (widget: Datetime, field, ...range) =>
    void widget.restrict(`elm_datetime_field_limit ${field}`, range),

  elm_dayselector_weekdays_names_set(widget: Widget, names) {
    if (names) keep(widget, DAY_NAMES, names);
    else widget.values?.delete(DAY_NAMES);
  },
  elm_dayselector_weekdays_names_get: (widget: Widget) => kept<string[]>(widget, DAY_NAMES),

  elm_clock_time_get(clock: Widget) {
    const { tm_hour, tm_min, tm_sec } = now();
    return (clock.values?.get('elm_clock_time') as [number, number, number]) ?? [tm_hour, tm_min, tm_sec];
  },
};
