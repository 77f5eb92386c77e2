// Pages that pick a number or a time. The spinner and the datetime hold the value, and large type shows it.
import {
  CircleDatetime,
  CircleSpinner,
  type Color,
  Datetime,
  type Grid,
  Spinner,
  type Widget,
} from 'node-efl';
import { addIcon, type IconName } from './icons.js';
import { addText, blackGrid, blackOut, COLORS, type Page, twoDigits } from './look.js';

/** Puts a widget in the middle, out of sight. Its mark on the rim still shows. */
function tuckAway(page: Grid, widget: Widget): void {
  page.pack(widget, 110, 160, 140, 40);
  blackOut(page, 70, 130, 220, 100);
}

interface Amount {
  icon: IconName;
  color: Color;
  max: number;
  value: number;
  unit: string;
}

export function amountPage(parent: Widget, { icon, color, max, value, unit }: Amount): Page {
  const page = blackGrid(parent);
  const spinner = new Spinner(page, {
    range: [0, max],
    value,
    loop: true,
    focusable: false,
    treeFocusable: false,
  });
  tuckAway(page, spinner);
  new CircleSpinner(spinner, { color });
  addIcon(page, icon, color, 94, 52);
  const reading = addText(page, String(value), { y: 182, size: 96, bold: true });
  addText(page, unit, { y: 260, size: 26, color: COLORS.grey });
  spinner.on('changed', () => (reading.text = String(spinner.value)));
  return { content: page, rotary: spinner };
}

export function alarmPage(parent: Widget): Page {
  const page = blackGrid(parent);
  const value = new Date(2030, 0, 1, 7, 20);
  const datetime = new Datetime(page, { format: '%H:%M', value, focusable: false, treeFocusable: false });
  tuckAway(page, datetime);
  const circle = new CircleDatetime(datetime, { color: COLORS.orange, field: 'minute' });
  addIcon(page, 'bell', COLORS.orange, 94, 52);
  const type = { y: 182, width: 124, size: 76, bold: true };
  const fields = {
    hour: addText(page, '', { ...type, x: 112 }),
    minute: addText(page, '', { ...type, x: 248 }),
  };
  addText(page, ':', { ...type, y: 176, width: 32, color: COLORS.grey }).passEvents = true;
  addText(page, 'Wake up', { y: 260, size: 26, color: COLORS.grey });

  const show = () => {
    fields.hour.text = twoDigits(datetime.value.getHours());
    fields.minute.text = twoDigits(datetime.value.getMinutes());
    for (const [name, text] of Object.entries(fields))
      text.color = name === circle.field ? COLORS.orange : COLORS.white;
  };
  for (const name of ['hour', 'minute'] as const) {
    fields[name].on('mouse,up', () => {
      circle.field = name;
      show();
    });
  }
  datetime.on('changed', show);
  show();
  return { content: page, rotary: datetime };
}
