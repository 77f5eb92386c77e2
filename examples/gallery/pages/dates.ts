import { Calendar, Clock, Datetime, Dayselector } from 'node-efl';
import { column, FILL, type Page } from '../page';

const DAY = new Date(2030, 4, 17, 9, 30);

export const dates: Page = {
  name: 'dates',
  title: 'Dates and times',
  cards: [
    {
      title: 'Calendar',
      span: [2, 2],
      build(parent, say) {
        const calendar = new Calendar(parent, { ...FILL, value: DAY, firstDayOfWeek: 'monday' });
        calendar.addMark(new Date(2030, 4, 5), { type: 'holiday', repeat: 'weekly' });
        calendar.on('changed', () => say(calendar.value?.toDateString() ?? 'No day'));
        return calendar;
      },
    },
    {
      title: 'Clock',
      build: (parent, say) =>
        column(parent, (box) => {
          const alarm = new Clock(box, { editable: true, time: [7, 30, 0] });
          alarm.on('changed', () => say(`The alarm is set to ${alarm.time[0]} h ${alarm.time[1]} min`));
          return [alarm];
        }),
    },
    {
      title: 'Datetime, a time',
      build: (parent) => column(parent, (box) => [new Datetime(box, { format: '%H:%M', value: DAY })]),
    },
    {
      title: 'Dayselector',
      span: [2, 1],
      build: (parent, say) =>
        column(parent, (box) => {
          const days = new Dayselector(box, { firstDayOfWeek: 'monday', selectedDays: ['monday', 'friday'] });
          days.on('changed', () => say(days.selectedDays.join(', ')));
          return [days];
        }),
    },
    {
      title: 'Datetime, a date',
      build: (parent, say) =>
        column(parent, (box) => {
          const due = new Datetime(box, { format: '%d %b %Y', value: DAY });
          due.on('changed', () => say(due.value.toDateString()));
          return [due];
        }),
    },
  ],
};
