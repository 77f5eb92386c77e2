import * as check from '../../binding/runtime/checks';
import { setUp } from '../core/hooks';
import type { TextgridCell } from '../generated/class-types';
import { TextgridBase } from '../generated/classes/textgrid';

/**
 * Rows of character cells, as in a terminal. Colours are places in a palette: 0 starts clear, and 1 white.
 *
 * @example
 * const grid = new Textgrid(win, { gridSize: [40, 4], size: [320, 64] });
 * grid.write(0, 0, 'ready', { bold: true });
 */
export class Textgrid extends TextgridBase {
  /** @internal */
  override [setUp](): void {
    this.font = ['Mono', 12];
    this.setPalette('standard', 1, 255, 255, 255, 255);
  }

  /** Puts one code point in each cell from there on, up to the end of the row. */
  write(
    column: number,
    row: number,
    text: string,
    format: Partial<Omit<TextgridCell, 'codepoint'>> = {},
  ): void {
    const site = 'Textgrid.write';
    const cells = this.getRow(row);
    let at = check.int(column, 0, cells.length - 1, site, 'column');
    const plain = {
      fg: 1,
      bg: 0,
      bold: false,
      italic: false,
      underline: false,
      strikethrough: false,
      fgExtended: false,
      bgExtended: false,
      doubleWidth: false,
    };
    for (const character of check.string(text, site, 'text')) {
      if (at === cells.length) break;
      cells[at++] = { ...plain, ...format, codepoint: character.codePointAt(0) ?? 0 };
    }
    this.setRow(row, cells);
  }
}
