// Pages of rings: plain circle objects, progress bars, a slider and a more option.
import { CircleObject, CircleProgressbar, CircleSlider, type Color, MoreOption, type Widget } from 'node-efl';
import { addIcon, type IconName, makeIcon } from './icons.js';
import { addText, blackGrid, COLORS, faint, type Page, twoDigits } from './look.js';

export function clockPage(parent: Widget): Page {
  const page = blackGrid(parent);
  for (let hour = 0; hour < 12; hour++)
    new CircleObject(page, {
      angleOffset: 30 * hour - 0.6,
      angle: 1.2,
      radius: 152,
      lineWidth: 12,
      color: COLORS.slate,
    });
  const seconds = new CircleObject(page, { range: [0, 60], radius: 171, lineWidth: 6, color: COLORS.blue });
  const weekday = addText(page, '', { y: 112, size: 22, color: COLORS.blue, bold: true });
  const time = addText(page, '', { y: 180, size: 80 });
  const date = addText(page, '', { y: 246, size: 22, color: COLORS.grey });
  const tick = () => {
    const now = new Date();
    seconds.value = now.getSeconds();
    weekday.text = now.toLocaleDateString('en', { weekday: 'long' }).toUpperCase();
    time.text = `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}`;
    date.text = now.toLocaleDateString('en', { month: 'long', day: 'numeric' });
  };
  const timer = setInterval(tick, 1000);
  page.on('del', () => clearInterval(timer));
  tick();
  return { content: page };
}

export function activityPage(parent: Widget, goBack: () => void): Page {
  const page = blackGrid(parent);
  const addRing = (radius: number, color: Color, goal: number, value: number) => {
    const ring = new CircleProgressbar(page, { range: [0, goal], value, radius, lineWidth: 18, color });
    ring.arc('bg').set({ radius, lineWidth: 18, color: faint(color) });
    return ring;
  };
  const steps = addRing(150, COLORS.red, 10_000, 8240);
  addRing(128, COLORS.lime, 60, 39);
  addRing(106, COLORS.teal, 12, 5);
  addIcon(page, 'pulse', COLORS.red, 128, 40);
  const count = addText(page, '', { y: 180, size: 44, bold: true });
  addText(page, 'steps', { y: 222, size: 21, color: COLORS.grey });
  const setSteps = (value: number) => {
    steps.value = value;
    count.text = steps.value.toLocaleString('en');
  };
  setSteps(steps.value);

  const more = new MoreOption(page);
  const actions: [string, string, IconName, Color, () => number][] = [
    ['Add a walk', '500 steps', 'plus', COLORS.green, () => steps.value + 500],
    ['Undo a walk', '500 steps', 'minus', COLORS.amber, () => steps.value - 500],
    ['Start again', 'from zero', 'cross', COLORS.red, () => 0],
  ];
  for (const [text, subtext, icon, color, next] of actions)
    more.append(text, { subtext, color, icon: makeIcon(more, icon), onClick: () => setSteps(next()) });
  more.on('item,clicked', () => (more.expanded = false));
  page.on('more', () => (more.expanded = true));
  // The topmost listener for either key gets both.
  page.on('back', goBack);
  return { content: page };
}

interface Gauge {
  title: string;
  icon: IconName;
  color: Color;
  max: number;
  value: number;
  step?: number;
  unit?: string;
}

/** With a `step` it is a slider, and without one a progress bar. */
export function gaugePage(parent: Widget, { title, icon, color, max, value, step, unit = '' }: Gauge): Page {
  const page = blackGrid(parent);
  const line = { angleOffset: 215, angleRange: [0, 290], radius: 162, lineWidth: 18 } as const;
  const ring = step ? new CircleSlider(page, { step }) : new CircleProgressbar(page);
  ring.arc('default').set({ ...line, range: [0, max], value, color });
  ring.arc('bg').set({ ...line, color: faint(color) });
  addIcon(page, icon, color, 98, 56);
  const reading = addText(page, value + unit, { y: 186, size: unit ? 72 : 96, bold: true });
  addText(page, title, { y: 262, size: 26, color: COLORS.grey });
  if (ring instanceof CircleSlider) ring.on('value,changed', () => (reading.text = ring.value + unit));
  return { content: page, rotary: ring };
}
