// Calendar and Datetime: a date, which starts as now, within limits.
import type { tm } from '../../generated/c-types';
import type { Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import { Thing } from '../core/thing';
import { localDate } from '../../views/local-date';
import type { Widget } from './widget';

const timeOf = (date: tm): number => localDate.toClass(date).getTime();

const dateOf = (widget: Widget): tm =>
  (widget.values?.get('date') as tm | undefined) ?? localDate.toC(new Date(), widget.kind);

function within(date: tm, min: tm | undefined, max: tm | undefined): tm {
  if (min && timeOf(date) < timeOf(min)) return min;
  return max && timeOf(date) > timeOf(max) ? max : date;
}

const limit = (widget: Widget, end: 'min' | 'max'): tm | undefined =>
  widget.values?.get(end) as tm | undefined;

function setDate(widget: Widget, date: tm): boolean {
  const old = dateOf(widget);
  const wanted = within(date, limit(widget, 'min'), limit(widget, 'max'));
  keep(widget, 'date', wanted);
  if (widget.is('Datetime') && timeOf(wanted) !== timeOf(old)) widget.emit('changed');
  return true;
}

const setLimit = (end: 'min' | 'max') => (widget: Widget, date: tm) => {
  keep(widget, end, date);
  return setDate(widget, dateOf(widget));
};

const calendarLimit = (end: 'min' | 'max') => (calendar: Widget) =>
  limit(calendar, end) ?? kept<tm>(calendar, `elm_calendar_date_${end}`);
const datetimeLimit = (end: 'min' | 'max') => (datetime: Widget) =>
  [true, limit(datetime, end) ?? kept<[boolean, tm]>(datetime, `elm_datetime_value_${end}`)[1]] as const;

const marksOf = (calendar: Widget): Thing[] =>
  ((calendar.values?.get('marks') as Thing[] | undefined) ?? []).filter(({ dying }) => !dying);

export const dateFunctions: Functions = {
  elm_calendar_selected_time_set: setDate,
  elm_calendar_selected_time_get: (calendar: Widget) => [true, dateOf(calendar)],
  elm_calendar_displayed_time_get: (calendar: Widget) => [true, dateOf(calendar)],
  elm_calendar_date_min_set: setLimit('min'),
  elm_calendar_date_max_set: setLimit('max'),
  elm_calendar_date_min_get: calendarLimit('min'),
  elm_calendar_date_max_get: calendarLimit('max'),
  elm_calendar_mark_add(calendar: Widget) {
    const mark = new Thing('CalendarMark');
    keep(calendar, 'marks', [...marksOf(calendar), mark]);
    return mark;
  },
  elm_calendar_mark_del: (mark: Thing) => mark.delete(),
  elm_calendar_marks_get: marksOf,
  elm_calendar_marks_clear: (calendar: Widget) => marksOf(calendar).forEach((mark) => mark.delete()),
  elm_datetime_value_set: setDate,
  elm_datetime_value_get: (datetime: Widget) => [true, dateOf(datetime)],
  elm_datetime_value_min_set: setLimit('min'),
  elm_datetime_value_max_set: setLimit('max'),
  elm_datetime_value_min_get: datetimeLimit('min'),
  elm_datetime_value_max_get: datetimeLimit('max'),
};
