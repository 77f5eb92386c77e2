// Texts whose layout Evas would never finish, or finish with freed parts.
import { expect } from 'chai';
import { resultOf } from './isolated.js';
import { textblockWith } from './textblocks.js';

const AT_EVERY_WIDTH = `for (let width = 130; width >= 0; width--) {
  for (const height of [100, 20, 1]) (block.size = [width, height]), block.formattedSize;
}
block.size = [2000, 100];`;

describe('text that is laid out', () => {
  const WRAPPED = {
    'a no-break space between tabs': ['wrap=word', 'fi<tab/>&amp;&nbsp;<tab/>', 1],
    'a break that has an attribute': ['wrap=word', 'one<br class=x><br/>two', 2],
    'a wrap and an inner ellipsis': [
      'wrap=mixed ellipsis=0.5 left_margin=20',
      'one <b>two</b>three<font_size=40>W</>four!',
      1,
    ],
    'both kinds of ellipsis': [
      'ellipsis=0.5',
      'one two <ellipsis=1.0><tab/>three four<ps/>five six seven eight',
      2,
    ],
  };
  for (const [name, [format, markup, lines]] of Object.entries(WRAPPED)) {
    it(`keeps its lines and its markup at any width, with ${name}`, async () => {
      const body = `${textblockWith(format, markup, [100, 100])} ${AT_EVERY_WIDTH} return [lineCount(), block.markup];`;
      expect(await resultOf(body)).to.deep.equal([lines, markup]);
    });
  }

  it('keeps its markup with no font', async () => {
    const texts = { 'wrap=word': '<tab/>12<br/>one', 'ellipsis=0.5 style=soft_outline': 'مرحبا' };
    for (const [format, markup] of Object.entries(texts)) {
      const body = `${textblockWith(format, markup, [100, 100], '')} ${AT_EVERY_WIDTH} return block.markup;`;
      expect(await resultOf(body)).to.equal(markup);
    }
  });

  it('wraps its later paragraphs, though the first is cut in the middle and its events are frozen', async () => {
    const body = `${textblockWith('wrap=word ellipsis=0.5', 'Wwwww Wwwww Wwwww<ps/>Wwwww Wwwww Wwwww', [500, 200])}
      c.evas_object_freeze_events_set(block, true);
      return [70, 500, 71].map((width) => ((block.size = [width, 200]), lineCount()));`;
    expect(await resultOf(body)).to.deep.equal([4, 2, 4]);
  });

  it('gives the areas and lines of a text that is too large at its least size', async () => {
    const body = `${textblockWith('wrap=none', '<font_size=40>a<ps/>b', [60, 60])}
      c.evas_textblock_fit_options_set(block, c.TEXTBLOCK_FIT_MODE_HEIGHT);
      block.size = [60, 10];
      to.toEnd();
      const areas = c.evas_textblock_cursor_range_geometry_get(from, to);
      return [areas.length, c.evas_textblock_cursor_line_coord_set(from, areas[1].y + 1)];`;
    expect(await resultOf(body)).to.deep.equal([2, 1]);
  });

  it('has a start at the ellipsis of an empty text', async () => {
    const body = `${textblockWith('ellipsis=1.0 left_margin=20', '<b>', [1, 40])}
      for (let x = 0; x < 40; x++) c.evas_textblock_cursor_cluster_coord_set(from, x, 9);
      return from.position;`;
    expect(await resultOf(body)).to.equal(0);
  });

  it("moves a text object's ellipsis to its start, where nothing else fits", async () => {
    const body = `const text = new efl.Text(win, { font: ['Sans', 12], ellipsisPosition: 0.5, text: 'Averylongword one' });
      text.size = [15, 20];
      text.ellipsisPosition = 1;
      for (const width of [2, 19, 1, 500]) text.size = [width, 20];
      return [text.size[0] > 100, text.text];`;
    expect(await resultOf(body)).to.deep.equal([true, 'Averylongword one']);
  });

  it('cuts a text object of both directions down to its ellipses', async () => {
    const body = `const text = new efl.Text(win, { font: ['Sans', 12], ellipsisPosition: 0.99, text: 'שלוםAverylongword' });
      for (let width = 30; width > 0; width--) text.size = [width, 20];
      return text.size[0];`;
    expect(await resultOf(body)).to.equal(1);
  });
});
