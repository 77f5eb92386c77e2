import { Box, EflError, type EvasObject, Frame, Grid, Label, List, Window } from 'node-efl';
import { type Card, FILL, type Page, type Say, WIDE } from './page';

const COLUMNS = 3;
const HINT = 'Page Up and Page Down turn the page. Tab moves between widgets.';

/** A sample that this machine cannot show gives way to the reason. */
function contentOf(card: Card, frame: Frame, say: Say): EvasObject {
  try {
    return card.build(frame, say);
  } catch (error) {
    if (!(error instanceof EflError)) throw error;
    return new Label(frame, { ...FILL, name: 'unavailable', text: error.message, lineWrap: 'mixed' });
  }
}

/** Puts each card in the first free cell. */
function layOut(parent: Box, cards: Card[], say: Say): Grid {
  const grid = new Grid(parent, FILL);
  const taken = new Set<number>();
  let cell = 0;
  for (const card of cards) {
    const [width, height] = card.span ?? [1, 1];
    while (taken.has(cell)) cell++;
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) taken.add(cell + y * COLUMNS + x);
    const frame = new Frame(grid, { text: card.title });
    frame.content = contentOf(card, frame, say);
    grid.pack(frame, cell % COLUMNS, Math.floor(cell / COLUMNS), width, height);
  }
  grid.gridSize = [COLUMNS, Math.floor(Math.max(...taken) / COLUMNS) + 1];
  return grid;
}

/** Opens the window, with a list of the pages beside the one named `first`. */
export function openGallery(pages: Page[], first: string): Window {
  const win = new Window({ size: [960, 560] });
  const body = new Box(win, { horizontal: true });
  const topics = new List(body, {
    name: 'topics',
    expand: [false, true],
    fill: true,
    mode: 'expand',
    selectMode: 'default',
  });
  const main = new Box(body, FILL);
  const status = new Label(main, { ...WIDE, name: 'status', ellipsis: true, margin: [8, 8, 4, 6] });
  let sheet: Grid | undefined;
  let current: Page | undefined;

  function show(page: Page): void {
    sheet?.delete();
    current = page;
    sheet = layOut(main, page.cards, (text) => {
      // A sample may report after its page has gone, or before it is laid out.
      if (sheet?.deleted === false && current === page) status.text = text;
    });
    main.packStart(sheet);
    win.title = `Gallery: ${page.title}`;
    status.text = HINT;
  }

  const items = pages.map((page) => topics.append(page.title, { onSelect: () => show(page) }));
  const choose = (index: number) => items.at(index % items.length)?.set({ selected: true });
  for (const [key, step] of [
    ['Prior', -1],
    ['Next', 1],
  ] as const) {
    // Grabbed, because a list or an entry that has the focus would take these keys.
    topics.grabKey(key, { exclusive: true });
    topics.on('key,down', (event) => {
      if (event.keyname !== key) return;
      event.handled = true;
      choose(items.findIndex((item) => item.selected) + step);
    });
  }

  win.content = body.pack(topics, main.pack(status));
  choose(pages.findIndex(({ name }) => name === first));
  win.show();
  topics.focused = true;
  return win;
}
