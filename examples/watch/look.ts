// The watch's colours and type, and the black page that everything is placed on.
import { type Color, type EvasObject, Grid, Rectangle, Textblock, type Widget } from 'node-efl';

export const COLORS = {
  white: [255, 255, 255, 255],
  grey: [150, 156, 170, 255],
  slate: [84, 94, 120, 255],
  red: [255, 64, 104, 255],
  orange: [255, 132, 44, 255],
  amber: [250, 176, 20, 255],
  lime: [132, 210, 40, 255],
  green: [28, 190, 116, 255],
  teal: [16, 190, 204, 255],
  blue: [24, 140, 255, 255],
  indigo: [100, 104, 250, 255],
  violet: [176, 92, 246, 255],
  pink: [226, 76, 208, 255],
  rose: [250, 84, 156, 255],
} satisfies Record<string, Color>;

export const SIDE = 360;

export const faint = ([r, g, b]: Color): Color => [r, g, b, 56];

export const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** A page, and what gets rotation while it is in view. */
export interface Page {
  content: Widget;
  rotary?: EvasObject;
}

/** Black, and measured in the screen's pixels. */
export function blackGrid(parent: Widget, height = SIDE): Grid {
  const grid = new Grid(parent, { gridSize: [SIDE, height] });
  // It reaches past the edges, over the margin that a desktop theme gives a row.
  blackOut(grid, -8, -8, SIDE + 16, height + 16);
  return grid;
}

export function blackOut(grid: Grid, ...area: [x: number, y: number, width: number, height: number]): void {
  grid.pack(new Rectangle(grid, { color: [0, 0, 0, 255] }), ...area);
}

interface Type {
  /** Of the middle of the line. */
  y: number;
  x?: number;
  width?: number;
  size: number;
  color?: Color;
  bold?: boolean;
}

export function addText(
  grid: Grid,
  text: string,
  { x = SIDE / 2, y, width = 280, size, color, bold }: Type,
): Textblock {
  const style = `DEFAULT='font=Sans font_weight=${bold ? 'bold' : 'normal'} font_size=${size} color=#fff align=center'`;
  const block = new Textblock(grid, { style, text, color, verticalAlign: 0.5 });
  grid.pack(block, x - width / 2, y - size, width, 2 * size);
  return block;
}
