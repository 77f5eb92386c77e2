import * as check from '../../binding/runtime/checks';
import { getPlainText, type MarkupAccess, rememberPlainText } from '../core/text-parts';
import type { Weekday } from '../generated/class-types';
import { DayselectorBase } from '../generated/classes/dayselector';
import { Elm_Calendar_Weekday_values as days } from '../generated/enums';
import * as c from '../generated/functions';
import { plainText } from '../views/plain-text';

const WEEK: readonly Weekday[] = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
];

const names: Pick<MarkupAccess<Dayselector>, 'get'> = {
  get: (owner, day) => c.elm_dayselector_weekdays_names_get(owner)[WEEK.indexOf(day as Weekday)] ?? null,
};

/**
 * The days of the week, of which any can be chosen.
 *
 * @example
 * const repeat = new Dayselector(parent, { firstDayOfWeek: 'monday', selectedDays: ['monday', 'friday'] });
 * repeat.on('changed', () => console.log(repeat.selectedDays));
 */
export class Dayselector extends DayselectorBase {
  /** In order from Sunday. */
  get selectedDays(): Weekday[] {
    return WEEK.filter((day) => this.isDaySelected(day));
  }

  set selectedDays(selected: readonly Weekday[]) {
    const site = 'Dayselector.selectedDays';
    const wanted = check.list(selected, (day) => days.toClass(days.toC(day, site)), site, 'the days');
    for (const day of WEEK) this.setDaySelected(day, wanted.includes(day));
  }

  /** Seven names, from Sunday. */
  get weekdayNames(): string[] {
    return WEEK.map((day) => getPlainText(names, this, day));
  }

  set weekdayNames(given: readonly string[]) {
    const site = 'Dayselector.weekdayNames';
    const texts = check.list(given, (text, name) => check.string(text, site, name), site, 'the names', 7);
    c.elm_dayselector_weekdays_names_set(
      this,
      texts.map((text) => plainText.toC(text, site)),
    );
    WEEK.forEach((day, index) => rememberPlainText(names, this, day, texts[index] ?? ''));
  }
}
