import { destroy } from '../core/hooks';
import { markDetails } from '../custom/calendar';
import type { CalendarMarkRepeat } from '../generated/class-types';
import { CalendarMarkBase } from '../generated/classes/calendar-mark';
import { Elm_Calendar_Mark_Repeat_Type_values as repeats } from '../generated/enums';
import * as c from '../generated/functions';
import { localDate } from '../views/local-date';

/**
 * A highlight on a day of a calendar, or on a day that repeats.
 *
 * @example
 * const mark = new Calendar(parent).addMark(new Date(), { type: 'holiday' });
 * mark.delete();
 */
export class CalendarMark extends CalendarMarkBase {
  get date(): Date {
    return localDate.toClass(markDetails(this).time);
  }

  get type(): string {
    return markDetails(this).type;
  }

  get repeat(): CalendarMarkRepeat {
    return repeats.toClass(markDetails(this).repeat);
  }

  /** @internal */
  override [destroy](): void {
    c.elm_calendar_marks_draw(markDetails(this).calendar);
    super[destroy]();
  }
}
