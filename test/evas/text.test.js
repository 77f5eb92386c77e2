import { expect } from 'chai';
import { Text, Textblock, Textgrid } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { blackWindow, colorsAt, inkIn, RED } from './scene.js';

const AWKWARD = '<b> & "é" 😀 שלום';

describe('Evas text objects', () => {
  let win;
  beforeEach(async () => (win = await blackWindow()));

  it('draws and measures a line of text', async () => {
    const line = new Text(win, { text: AWKWARD, effect: 'outline' });
    expect([line.text, line.effect]).to.deep.equal([AWKWARD, 'outline']);
    line.set({ text: 'WW', effect: 'plain', font: ['Sans', 40] });
    const [found, x] = c.evas_object_text_char_pos_get(line, 1);
    expect(found).to.equal(true);
    expect(x).to.be.closeTo(line.advance / 2, 4);
    expect(await inkIn(win, line.geometry)).to.be.above(200);
    expect(win.canvas.listFonts()).not.to.have.length(0);
    expect(c.evas_string_char_next_get('é', 0)).to.deep.equal([2, 0xe9]);
    expect(() => c.evas_string_char_next_get('é', 3)).to.throw(RangeError, /pos/);
  });

  it('keeps a textblock’s plain text, and wraps it', async () => {
    const block = new Textblock(win, { text: `${AWKWARD}\nnext\tline`, size: [60, 200] });
    expect(block.text).to.equal(`${AWKWARD}\nnext\tline`);
    expect(block.formattedSize[1]).to.be.above(block.naturalSize[1]);
    expect(await inkIn(win, [0, 0, 60, 200])).to.be.above(100);
  });

  it('breaks a textblock’s plain text at each line end', () => {
    const sizeOf = (props) => new Textblock(win, { ...props, size: [200, 200] }).formattedSize;
    expect(sizeOf({ text: 'a\nb\r\nc' })).to.deep.equal(sizeOf({ markup: 'a<br/>b<br/>c' }));
  });

  it('edits and measures through cursors, which end with the textblock', () => {
    const block = new Textblock(win, { text: 'one three', size: [200, 50] });
    const [from, to] = [block.createCursor(), block.createCursor()];
    from.position = 4;
    from.insertText('<two> ');
    expect(block.text).to.equal('one <two> three');
    to.position = 4;
    expect(to.textTo(from, 'plain')).to.equal('<two> ');
    expect(to.areasTo(from))
      .to.have.length(1)
      .and.deep.equal(c.evas_textblock_cursor_range_geometry_get(to, from));
    to.deleteTo(from);
    expect(block.text).to.equal('one three');
    expect(() => c.evas_textblock_cursor_format_append(to, '<b')).to.throw(RangeError, /format/);
    block.clear();
    from.insertText('again');
    expect(block.text).to.equal('again');
    block.delete();
    expectEflError(() => from.position, 'ERR_EFL_DELETED');
  });

  it('goes on using a style that was freed', async () => {
    const block = c
      .evas_object_textblock_add(win.canvas)
      .set({ markup: 'text', size: [200, 50], visible: true });
    const style = c.evas_textblock_style_new();
    c.evas_textblock_style_set(style, "DEFAULT='font=Sans font_size=30 color=#fff'");
    c.evas_object_textblock_style_set(block, style);
    expect(c.evas_object_textblock_style_get(block)).to.equal(style);
    c.evas_textblock_style_free(style);
    expect(c.evas_object_textblock_style_get(block)).to.equal(null);
    expect(await inkIn(win, block.geometry)).to.be.above(100);
  });

  it('fits a font size to the textblock', () => {
    const block = new Textblock(win, { text: 'fit', size: [200, 100] });
    c.evas_textblock_fit_size_array_set(block, [10, 40, 250]);
    c.evas_textblock_fit_options_set(block, c.TEXTBLOCK_FIT_MODE_ALL);
    expect(c.evas_textblock_fit_size_array_get(block)).to.deep.equal([10, 40, 250]);
    expect(c.evas_textblock_fit_font_size_get(block)).to.equal(40);
  });

  it('keeps a list of font folders', () => {
    c.evas_font_path_global_append('/second');
    c.evas_font_path_global_prepend('/first');
    const folders = c.evas_font_path_global_list();
    c.evas_font_path_global_clear();
    c.evas_font_reinit();
    expect([folders[0], folders.at(-1), c.evas_font_path_global_list()]).to.deep.equal([
      '/first',
      '/second',
      [],
    ]);
    expect(new Text(win, { text: 'still drawn' }).advance).to.be.above(0);
  });

  it('writes cells to a textgrid', async () => {
    const grid = new Textgrid(win, { gridSize: [4, 2], size: [200, 200] });
    const [width, height] = grid.cellSize;
    grid.setPalette('standard', 2, ...RED);
    grid.write(0, 0, 'WWWWWW');
    grid.write(1, 1, ' ', { bg: 2, bold: true });
    expect(grid.getRow(1)[1]).to.include({ codepoint: 32, bg: 2, bold: true, italic: false });
    expect(await colorsAt(win, [width + 2, height + 2])).to.deep.equal([RED]);
    expect(await inkIn(win, [0, 0, 4 * width, height])).to.be.above(40);
    expect(() => grid.getRow(2)).to.throw(RangeError, /y/);
    expect(() => (grid.font = ['', 10])).to.throw(RangeError, /font/);
    expect(() => grid.setRow(0, [...grid.getRow(0), ...grid.getRow(1)])).to.throw(RangeError, /row/);
  });
});
