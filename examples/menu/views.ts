import { fileURLToPath } from 'node:url';
import {
  Box,
  Calendar,
  Check,
  type Color,
  Colorselector,
  Datetime,
  escapeMarkup,
  type EvasObject,
  Image,
  Label,
  type Widget,
} from 'node-efl';

/** What outlives a view, since each is built anew when it is chosen. */
export interface Settings {
  accent: Color;
  animations: boolean;
  twentyFourHours: boolean;
}

export type View = (parent: Widget, settings: Settings, changed: () => void) => EvasObject;

const ACCENTS: Color[] = [
  [51, 153, 255, 255],
  [46, 204, 143, 255],
  [255, 196, 61, 255],
  [255, 122, 69, 255],
  [240, 82, 131, 255],
  [167, 120, 255, 255],
];

export const iconFile = (name: string): string =>
  fileURLToPath(new URL(`icons/${name}.png`, import.meta.url));

/** A column that starts with a picture and a heading. */
function page(
  parent: Widget,
  { accent }: Settings,
  icon: string,
  heading: string,
): [box: Box, picture: Image] {
  const box = new Box(parent, { padding: [0, 12] });
  const picture = new Image(box, { file: iconFile(icon), minSize: [96, 96], color: accent });
  const markup = `<font_size=18><color=#fff>${escapeMarkup(heading)}</color></font_size>`;
  return [box.pack(picture, new Label(box, { markup })), picture];
}

export const homeView: View = (parent, settings, changed) => {
  const [box, sun] = page(parent, settings, 'sun', 'Main view');
  const palette = new Colorselector(box, { mode: 'palette', fill: [true, false], margin: [84, 60, 0, 0] });
  for (const color of ACCENTS) palette.addColor(...color);
  palette.on('color,item,selected', ({ color }) => {
    sun.color = settings.accent = color;
    changed();
  });
  return box.pack(new Label(box, { text: 'Pick a colour, or press the Menu key.' }), palette);
};

export const calendarView: View = (parent, settings) => {
  const [box] = page(parent, settings, 'calendar', 'Calendar view');
  const calendar = new Calendar(box, { fill: [true, false], margin: [48, 48, 0, 0] });
  const label = new Label(box, { name: 'chosen' });
  const describe = () =>
    (label.text = calendar.value?.toLocaleDateString('en-GB', { dateStyle: 'full' }) ?? '');
  calendar.on('changed', describe);
  describe();
  return box.pack(calendar, label);
};

export const dateView: View = (parent, settings) => {
  const [box] = page(parent, settings, 'clock', 'Date view');
  const hour12 = !settings.twentyFourHours;
  const datetime = new Datetime(box, { format: hour12 ? '%d %b %Y %I:%M %p' : '%d %b %Y %H:%M' });
  const label = new Label(box, { name: 'chosen' });
  const describe = () =>
    (label.text = datetime.value.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short', hour12 }));
  datetime.on('changed', describe);
  describe();
  return box.pack(datetime, label);
};

export const settingsView: View = (parent, settings, changed) => {
  const [box] = page(parent, settings, 'settings', 'Settings view');
  const options = new Box(box, { padding: [0, 10] });
  const texts = [
    ['animations', 'Slide the side menu'],
    ['twentyFourHours', '24-hour clock'],
  ] as const;
  for (const [key, text] of texts) {
    const check = new Check(options, { text, checked: settings[key], align: [0, 0.5] });
    check.on('changed', () => {
      settings[key] = check.checked;
      changed();
    });
    options.pack(check);
  }
  return box.pack(options);
};

export const accountView: View = (parent, settings) => page(parent, settings, 'account', 'Account view')[0];

export const friendsView: View = (parent, settings) => page(parent, settings, 'friends', 'Friends view')[0];
