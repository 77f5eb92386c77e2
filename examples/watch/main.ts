// A round watch with every circle widget. Turn the wheel, click the middle to open, and press Escape to go back.
import { CircleSurface, type Color, Naviframe, rotary, RotarySelector, type Widget, Window } from 'node-efl';
import { activityPage, clockPage, gaugePage } from './gauges.js';
import { type IconName, makeIcon } from './icons.js';
import { contactsPage, weatherPage } from './lists.js';
import { COLORS, type Page, SIDE } from './look.js';
import { alarmPage, amountPage } from './pickers.js';

interface App {
  title: string;
  icon: IconName;
  color: Color;
}

const win = new Window({ title: 'Watch', size: [SIDE, SIDE] });
const nav = new Naviframe(win, { autoBackButton: false });
win.content = nav;
new CircleSurface(nav);

const open = ({ content, rotary }: Page) => nav.push(content, { titleEnabled: false, rotary });
const goBack = () => (nav.items.length > 1 ? nav.pop() : win.lower());
const launcher = new RotarySelector(nav);

function addApp(
  title: string,
  subtext: string,
  icon: IconName,
  color: Color,
  makePage: (parent: Widget, app: App) => Page,
) {
  const onClick = () => void open(makePage(nav, { title, icon, color }));
  const item = launcher.append(title, { subtext, color, icon: makeIcon(launcher, icon), onClick });
  item.setPartContent('selector,icon', makeIcon(launcher, icon, color));
}

const gauge =
  (settings: { max: number; value: number; step?: number; unit?: string }) => (parent: Widget, app: App) =>
    gaugePage(parent, { ...app, ...settings });
const amount = (settings: { max: number; value: number; unit: string }) => (parent: Widget, app: App) =>
  amountPage(parent, { ...app, ...settings });

addApp('Activity', 'Three rings', 'pulse', COLORS.red, (parent) => activityPage(parent, goBack));
addApp('Alarm', 'Every weekday', 'bell', COLORS.orange, alarmPage);
addApp('Weather', 'Four days', 'cloud', COLORS.amber, weatherPage);
addApp('Battery', 'Two days left', 'bolt', COLORS.lime, gauge({ max: 100, value: 78, unit: '%' }));
addApp('Contacts', 'Favourites', 'person', COLORS.green, contactsPage);
addApp('Water', 'Glasses today', 'drop', COLORS.teal, gauge({ max: 8, value: 5, step: 1, unit: '/8' }));
addApp('Clock', 'Local time', 'clock', COLORS.blue, clockPage);
addApp('Sleep', 'Nightly goal', 'moon', COLORS.indigo, amount({ max: 11, value: 8, unit: 'hours' }));
addApp('Volume', 'Media', 'speaker', COLORS.violet, gauge({ max: 30, value: 21, step: 1 }));
addApp('Timer', 'Up to an hour', 'hourglass', COLORS.pink, amount({ max: 59, value: 25, unit: 'minutes' }));
addApp('Brightness', 'Screen', 'sun', COLORS.rose, gauge({ max: 100, value: 60, step: 5, unit: '%' }));

open({ content: launcher, rotary: launcher });
nav.on('back', goBack);
rotary.fromWheel(win);
win.show();
