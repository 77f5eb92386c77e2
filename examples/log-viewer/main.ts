// Follows a log file as it grows, like `tail -f`, and filters it as you type.
//   npx node-efl run examples/log-viewer/main.ts /var/log/dpkg.log
import { unwatchFile, watchFile } from 'node:fs';
import { basename } from 'node:path';
import { Box, Check, Entry, Genlist, Label, Rectangle, Window } from 'node-efl';
import { type Line, LineReader, printable } from './lines';

const path = process.argv[2];
if (!path) {
  console.error('Usage: npx node-efl run examples/log-viewer/main.ts FILE');
  process.exit(2);
}

const LEVELS = [
  { pattern: /\b(error|fatal|failed|panic)\b/i, color: [230, 70, 70, 255] },
  { pattern: /\bwarn(ing)?\b/i, color: [240, 180, 50, 255] },
] as const;

const win = new Window({ title: basename(path), size: [820, 520] });
const column = new Box(win, { padding: [0, 4] });
const bar = new Box(column, { horizontal: true, padding: [10, 0], expand: [true, false], fill: true });
const search = new Entry(bar, {
  singleLine: true,
  scrollable: true,
  placeholder: 'Filter',
  expand: [true, false],
  fill: true,
});
const follow = new Check(bar, { text: 'Follow', checked: true });
const status = new Label(bar, { margin: [0, 10, 0, 0] });
const list: Genlist<Line> = new Genlist<Line>(column, {
  expand: true,
  fill: true,
  itemText: ({ number, text }) => `${number}   ${printable(text.slice(0, 1000))}`,
  itemContent({ text }, part) {
    const level = LEVELS.find(({ pattern }) => pattern.test(text));
    if (part !== 'elm.swallow.icon') return null;
    return new Rectangle(list, { color: level?.color ?? [0, 0, 0, 0], minSize: [4, 12], maxSize: [4, 20] });
  },
});
win.content = column.pack(bar.pack(search, follow, status), list);
win.show();
search.focused = true;

function showEnd(): void {
  status.text = `${list.count.toLocaleString('en')} lines`;
  if (follow.checked) list.at(-1)?.show('in');
}

search.on('changed,user', () => {
  const wanted = search.text.toLowerCase();
  list.filter = wanted ? ({ text }) => text.toLowerCase().includes(wanted) : null;
  showEnd();
});
follow.on('changed', showEnd);
list.on('scroll,drag,start', () => (follow.checked = false));
list.on('mouse,wheel', () => (follow.checked = false));
// A double click or Enter prints the whole line, however long it is.
list.on('activated', ({ data }) => console.log(`${data.number}: ${printable(data.text)}`));

const reader = new LineReader(path);

async function readOn(): Promise<void> {
  try {
    for await (const lines of reader.read()) {
      if (win.deleted) return;
      if (lines === 'truncated') list.clear();
      else await list.appendAll(lines);
    }
    if (!win.deleted) showEnd();
  } catch (error) {
    if (!win.deleted) status.text = (error as Error).message;
  }
}

let reading = readOn();
watchFile(path, { interval: 250 }, () => (reading = reading.then(readOn)));
win.on('del', () => unwatchFile(path));
