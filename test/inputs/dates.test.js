import { once } from 'node:events';
import { expect } from 'chai';
import { Calendar, Clock, Datetime, Dayselector } from 'node-efl';
import * as c from 'node-efl/c';
import { click, screenshot, scroll, settle, waitFor } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { clickShown, shownTexts, textsOn } from '../support/shown-text.js';
import { record, stage } from './scene.js';

const JAN_15 = new Date(2030, 0, 15);

describe('Calendar', () => {
  it('keeps a day, at midnight, and within its limits', () => {
    const { widget: calendar } = stage(Calendar, { value: new Date(2030, 6, 4, 23, 59) });
    expect([calendar.value, calendar.displayedMonth]).to.deep.equal([
      new Date(2030, 6, 4),
      new Date(2030, 6),
    ]);
    expect(calendar.maxDate).to.equal(null);
    calendar.set({ minDate: JAN_15, maxDate: new Date(2031, 1, 2), value: new Date(2040, 0) });
    expect([calendar.minDate, calendar.value]).to.deep.equal([JAN_15, new Date(2031, 1, 2)]);
    calendar.set({ maxDate: null, value: new Date(2040, 0) });
    expect([calendar.maxDate, calendar.value]).to.deep.equal([null, new Date(2040, 0)]);
    calendar.value = null;
    expect(calendar.value).to.equal(null);
  });

  it('refuses what is not a valid date', () => {
    const { widget: calendar } = stage(Calendar);
    expect(() => (calendar.value = '2030-01-15')).to.throw(TypeError, /a Date/);
    expect(() => (calendar.value = new Date(NaN))).to.throw(RangeError, /Invalid Date/);
    expect(() => (calendar.value = new Date(8e15))).to.throw(RangeError, /year/);
  });

  it('gives node-efl/c a struct tm', () => {
    const { widget: calendar } = stage(Calendar, { value: JAN_15 });
    const [chosen, time] = c.elm_calendar_selected_time_get(calendar);
    expect(chosen).to.equal(true);
    expect(time).to.include({ tm_year: 130, tm_mon: 0, tm_mday: 15, tm_wday: 2 });
  });

  it('sends changed for a click on a day, and display,changed for another month', async () => {
    const { widget: calendar } = stage(Calendar, { value: new Date(2030, 0, 1) });
    const changes = record(calendar, 'changed');
    await click(calendar);
    expect(changes).to.have.length(1);
    expect(calendar.value.getDate()).to.be.within(9, 23);
    const turned = once(calendar, 'display,changed');
    await click(calendar, { position: [calendar.size[0] - 20, 15] });
    await turned;
    expect(calendar.displayedMonth).to.deep.equal(new Date(2030, 1));
  });

  it('calls the format function of each calendar for its own month', async () => {
    const calendars = [0, 1, 2].map(
      (month) =>
        stage(Calendar, {
          value: new Date(2030, month),
          monthFormat: (date) => `<${month}:${date.getMonth()}>`,
        }).widget,
    );
    calendars[1].monthFormat = null;
    await settle();
    ['<0:0>', 'February 2030', '<2:2>'].forEach((text, index) =>
      expect(shownTexts(calendars[index])).to.include(text),
    );
  });

  it('shows the weekday names that it is given', async () => {
    const weekdayNames = ['<b>', '&', 'é', 'ד', '😀', 'F', 'S'];
    const { widget: calendar } = stage(Calendar, { weekdayNames });
    await settle();
    expect(calendar.weekdayNames).to.deep.equal(weekdayNames);
    expect(shownTexts(calendar)).to.include.members(weekdayNames);
    expect(() => (calendar.weekdayNames = ['one'])).to.throw(RangeError, /7 long/);
  });

  it('draws a mark until it is deleted', async () => {
    const { win, widget: calendar } = stage(Calendar, { value: new Date(2030, 0, 1) });
    const plain = await screenshot(win);
    const mark = calendar.addMark(JAN_15, { repeat: 'weekly' });
    expect([mark.date, mark.type, mark.repeat, calendar.marks]).to.deep.equal([
      JAN_15,
      'checked',
      'weekly',
      [mark],
    ]);
    expect(Buffer.compare((await screenshot(win)).data, plain.data)).to.not.equal(0);
    mark.delete();
    expect(Buffer.compare((await screenshot(win)).data, plain.data)).to.equal(0);
  });

  it('ends its marks when they are cleared, or it is deleted', () => {
    const { widget: calendar } = stage(Calendar);
    const cleared = calendar.addMark(JAN_15);
    calendar.clearMarks();
    const orphan = calendar.addMark(JAN_15);
    calendar.delete();
    for (const mark of [cleared, orphan])
      expectEflError(() => c.elm_calendar_mark_del(mark), 'ERR_EFL_DELETED');
  });
});

describe('Datetime', () => {
  it('keeps its value while the seconds pass', async () => {
    const value = new Date(2030, 0, 15, 9, 30, 5);
    const { box, widget: datetime } = stage(Datetime, { format: '%d %b %Y %H:%M', value });
    const clock = new Clock(box);
    const ticked = new Set();
    await waitFor(() => ticked.add(clock.time[2]).size > 2, { timeout: 20_000 });
    expect(datetime.value).to.deep.equal(value);
    const texts = shownTexts(datetime).filter((text) => text.trim());
    expect(texts).to.have.members(['15', 'Jan', '2030', '09', ':', '30']);
  });

  it('lets the user turn the wheel over a field, or pick from its list', async () => {
    const { win, widget: datetime } = stage(Datetime, { format: '%B', value: new Date(2030, 0, 31) });
    const [changes, position] = [record(datetime, 'changed'), [20, 10]];
    await scroll(datetime, { by: [0, -1], position });
    expect(datetime.value).to.deep.equal(new Date(2030, 1, 28));
    await click(datetime, { position });
    await clickShown(win, 'March');
    await settle();
    expect([datetime.value, changes.length]).to.deep.equal([new Date(2030, 2, 28), 2]);
    await click(datetime, { position });
    datetime.delete();
    expect(textsOn(win)).to.not.include('April');
  });

  it('takes years outside the default ones once its limits allow them', () => {
    const { widget: datetime } = stage(Datetime, { minDate: new Date(1900, 0), maxDate: new Date(2200, 0) });
    const changes = record(datetime, 'changed');
    for (const value of [new Date(1950, 5, 6), new Date(2150, 5, 6)]) {
      datetime.value = value;
      expect(datetime.value).to.deep.equal(value);
    }
    datetime.value = new Date(2300, 0);
    expect([datetime.value, changes.length]).to.deep.equal([datetime.maxDate, 3]);
  });

  it('limits and hides a field', () => {
    const { widget: datetime } = stage(Datetime, { value: new Date(2030, 0, 15, 3) });
    datetime.setFieldRange('hour', 9, 17);
    datetime.setFieldVisible('minute', false);
    expect([datetime.value.getHours(), datetime.getFieldRange('hour')]).to.deep.equal([9, [9, 17]]);
    expect(datetime.isFieldVisible('minute')).to.equal(false);
  });

  it('refuses a format that would overrun a buffer or show nothing', () => {
    const { widget: datetime } = stage(Datetime);
    for (const format of ['%c%c%c', '%F'.repeat(9), `%Y${'é'.repeat(40)}`, '%n', '%%Y', '', '%']) {
      expect(() => (datetime.format = format), format).to.throw(RangeError, /the format must/);
    }
    for (const format of ['%F %T', '%x %X', '%a %-d %B %y %I:%M:%S %p', '%c']) {
      datetime.format = format;
      expect(datetime.format).to.equal(format);
    }
  });
});

describe('Clock', () => {
  it('holds a time while it is edited, and sends changed for an arrow', async () => {
    const { widget: clock } = stage(Clock, { align: [0.5, 0.5], editable: true, time: [7, 30, 0] });
    expect(clock.time).to.deep.equal([7, 30, 0]);
    await settle();
    const changed = once(clock, 'changed');
    await click(clock, { position: [5, 5] });
    await changed;
    expect(clock.time[0]).to.be.above(7);
  });
});

describe('Dayselector', () => {
  it('gives the chosen days, and sends changed for a click', async () => {
    const { widget: days } = stage(Dayselector, {
      firstDayOfWeek: 'monday',
      selectedDays: ['friday', 'sunday'],
    });
    const changes = record(days, 'changed');
    await click(days, { position: [10, 10] });
    expect([days.selectedDays, changes.length]).to.deep.equal([['sunday', 'monday', 'friday'], 1]);
    expect(() => (days.selectedDays = ['tuesday', 'someday'])).to.throw(RangeError);
    expect(days.isDaySelected('tuesday')).to.equal(false);
  });

  it('shows the names that it is given', async () => {
    const weekdayNames = ['<b>', '&lt;', 'é', 'ד', '😀', 'F', 'S'];
    const { widget: days } = stage(Dayselector, { weekdayNames });
    await settle();
    expect(days.weekdayNames).to.deep.equal(weekdayNames);
    expect(shownTexts(days)).to.include.members(weekdayNames);
  });
});
