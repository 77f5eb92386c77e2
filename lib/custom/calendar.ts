import { attached, release } from '../../binding/runtime/handles';
import type { Elm_Calendar_Mark_Repeat_Type, tm } from '../generated/c-types';
import * as c from '../generated/functions';
import type { Calendar } from '../widgets/calendar';
import type { CalendarMark } from '../widgets/calendar-mark';

interface MarkDetails {
  calendar: Calendar;
  type: string;
  time: tm;
  repeat: Elm_Calendar_Mark_Repeat_Type;
}

/** What each mark was made with, for which EFL has no getter. */
export const markDetails = /* @__PURE__ */ attached(() => ({}) as MarkDetails);

export function elm_calendar_mark_add(
  obj: Calendar,
  mark_type: string,
  mark_time: tm,
  repeat: Elm_Calendar_Mark_Repeat_Type,
): CalendarMark {
  const mark = c.raw_elm_calendar_mark_add(obj, mark_type, mark_time, repeat);
  Object.assign(markDetails(mark), { calendar: obj, type: mark_type, time: { ...mark_time }, repeat });
  return mark;
}

export function elm_calendar_marks_clear(obj: Calendar): void {
  const marks = c.elm_calendar_marks_get(obj);
  c.raw_elm_calendar_marks_clear(obj);
  marks.forEach(release);
}
