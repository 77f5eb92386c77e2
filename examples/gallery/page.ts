import { Box, Button, type EvasObject, Grid, Rectangle, type Widget } from 'node-efl';

/** Tells the user, in the status line, what a widget reported. */
export type Say = (text: string) => void;

/** One framed sample. */
export interface Card {
  title: string;
  /** How many columns and rows it covers. */
  span?: readonly [columns: number, rows: number];
  build(parent: Widget, say: Say): EvasObject;
}

/** Cards fill a page in reading order, three to a row. */
export interface Page {
  name: string;
  title: string;
  cards: Card[];
}

export const FILL = { expand: true, fill: true } as const;
export const WIDE = { expand: [true, false], fill: [true, false] } as const;

export const BLUE = [51, 153, 255, 255] as const;
export const GREEN = [70, 180, 120, 255] as const;
export const AMBER = [240, 170, 50, 255] as const;
export const RED = [225, 85, 80, 255] as const;
export const COLORS = [BLUE, GREEN, AMBER, RED];
export const WHITE = [255, 255, 255, 255] as const;

/** Stacks what `make` returns, in the middle of the room that there is. */
export function column(parent: Widget, make: (box: Box) => EvasObject[]): Box {
  const box = new Box(parent, { ...FILL, padding: [0, 8] });
  // Without these, a box whose children all have a greatest size takes that size, and sits in a corner.
  const spacer = () => new Rectangle(box, { weight: [1, 1], color: [0, 0, 0, 0], passEvents: true });
  return box.pack(spacer(), ...make(box), spacer());
}

export function row(parent: Widget, make: (box: Box) => EvasObject[]): Box {
  const box = new Box(parent, { horizontal: true, padding: [16, 0] });
  return box.pack(...make(box));
}

/** Gives one object a share of a card, in hundredths. */
export function placed(
  parent: Widget,
  area: readonly [number, number, number, number],
  make: (grid: Grid) => EvasObject,
): Grid {
  const grid = new Grid(parent, FILL);
  return grid.pack(make(grid), ...area);
}

export function button(parent: Widget, text: string, onClick: (button: Button) => unknown): Button {
  const made = new Button(parent, { text });
  made.on('clicked', () => onClick(made));
  return made;
}
