// Pages that scroll: a genlist, and a scroller with pages.
import {
  Box,
  CircleGenlist,
  CircleScroller,
  type Color,
  Genlist,
  type Grid,
  Scroller,
  Vg,
  VgLinearGradient,
  VgShape,
  type Widget,
} from 'node-efl';
import { addIcon, type IconName } from './icons.js';
import { addText, blackGrid, COLORS, faint, type Page, SIDE } from './look.js';

const ROW_HEIGHT = 112;

type Contact = [name: string, note: string];

const CONTACTS: Contact[] = [
  ['Amara', 'See you at eight'],
  ['Bruno', 'Missed call'],
  ['Chiyo', 'On my way'],
  ['Dmitri', 'Sent a photo'],
  ['Elif', 'Lunch tomorrow?'],
  ['Farid', 'Thank you!'],
  ['Greta', 'Called on Monday'],
];
const SPACER: Contact = ['', ''];

/** Rows melt into black where the screen gets narrow. */
function addFade(page: Grid): void {
  const fade = new Vg(page, { passEvents: true });
  const stops = [255, 0, 0, 255].map((a, stop) => ({
    offset: [0.02, 0.36, 0.64, 0.98][stop] ?? 0,
    r: 0,
    g: 0,
    b: 0,
    a,
  }));
  fade.once('resize', () => {
    const fill = new VgLinearGradient(fade.root, { start: [0, 0], end: [0, SIDE], stops });
    new VgShape(fade.root, { fill, color: COLORS.white }).rect(0, 0, SIDE - 140, SIDE, 0, 0);
  });
  page.pack(fade, 70, 0, SIDE - 140, SIDE);
}

export function contactsPage(parent: Widget): Page {
  const page = blackGrid(parent);
  const list = new Genlist<Contact>(page, { itemStyle: 'full', selectMode: 'none', focusable: false });
  list.itemContent = ([name, note]) => {
    const row = blackGrid(list, ROW_HEIGHT).set({ minSize: [0, ROW_HEIGHT] });
    addText(row, name, { y: 40, size: 40, bold: true });
    addText(row, note, { y: 80, size: 21, color: COLORS.green });
    return row;
  };
  page.pack(list, 0, 0, SIDE, SIDE);
  // The empty rows let the first and the last contact reach the middle.
  for (const contact of [SPACER, ...CONTACTS, SPACER]) list.append(contact);
  addFade(page);
  const bar = new CircleGenlist(list, { scrollbars: ['off', 'on'], color: COLORS.green, lineWidth: 6 });
  bar.arc('vertical,scroll,bg').set({ color: faint(COLORS.green), lineWidth: 6 });
  return { content: page, rotary: list };
}

const FORECAST: [day: string, sky: IconName, color: Color, degrees: number, words: string][] = [
  ['Today', 'sun', COLORS.amber, 24, 'Clear all day'],
  ['Tomorrow', 'cloud', COLORS.teal, 19, 'Cloudy'],
  ['Sunday', 'rain', COLORS.blue, 14, 'Showers'],
  ['Monday', 'bolt', COLORS.violet, 17, 'Thunder later'],
];

export function weatherPage(parent: Widget): Page {
  const scroller = new Scroller(parent, { pageSize: [SIDE, 0], focusable: false });
  const days = new Box(scroller, { horizontal: true });
  for (const [day, sky, color, degrees, words] of FORECAST) {
    const card = blackGrid(days).set({ minSize: [SIDE, SIDE] });
    addText(card, day, { y: 64, size: 24, color: COLORS.grey });
    addIcon(card, sky, color, 136, 88);
    addText(card, ` ${degrees}°`, { y: 226, size: 72, bold: true });
    addText(card, words, { y: 288, size: 22, color });
    days.packEnd(card);
  }
  scroller.content = days;
  const bar = new CircleScroller(scroller, { scrollbars: ['on', 'off'] });
  bar.arc('horizontal,scroll,bar').set({ color: COLORS.amber, lineWidth: 6 });
  bar.arc('horizontal,scroll,bg').set({ color: faint(COLORS.amber), lineWidth: 6 });
  return { content: scroller, rotary: scroller };
}
