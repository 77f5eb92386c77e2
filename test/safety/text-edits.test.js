// Markup that Evas would miscount, or copy onto a stack that is too small for it.
import { expect } from 'chai';
import { execSync } from 'node:child_process';
import { resultOf } from './isolated.js';
import { textblockWith } from './textblocks.js';

describe('text that is edited', () => {
  for (const tag of ['</br>', '</ps>', '<br class=x>', '<item size=9x9 href=x>']) {
    it(`loses ${tag} with its character, by itself or in a range`, async () => {
      for (const deletion of ['from.deleteChar()', 'from.deleteTo(to)']) {
        const body = `${textblockWith('wrap=word', `a${tag}b<tab/>`, [100, 100])}
          [from.position, to.position] = [1, 2];
          ${deletion};
          return [block.markup, lineCount()];`;
        expect(await resultOf(body)).to.deep.equal(['ab<tab/>', 1]);
      }
    });
  }

  it('loses both tags of an item', async () => {
    const body = `${textblockWith('', 'a<item size=9x9 href=x></item>b', [100, 100])}
      from.position = 1;
      from.deleteChar();
      return block.markup;`;
    expect(await resultOf(body)).to.equal('ab');
  });

  it("takes any number of spaces after a format's sign, in markup and in a style", async () => {
    const body = `${textblockWith('', '', [100, 100])}
      const spaces = ' '.repeat(4e6);
      style.definition = "DEFAULT='font=Sans font_size=12' big='+" + spaces + "font_size=40'";
      block.markup = '<+' + spaces + 'b><big>a  b';
      from.toEnd();
      return [from.position, block.naturalSize[1] > 40];`;
    expect(await resultOf(body)).to.deep.equal([4, true]);
  });

  it('takes the longest string of three-byte characters, and leaves the limit on stacks to its children', async () => {
    const body = `const { execSync } = await import('node:child_process');
      const block = new efl.Textblock(win, { visible: false });
      block.markup = '日'.repeat(2 ** 22);
      const length = c.evas_textblock_cursor_paragraph_text_length_get(block.createCursor());
      block.delete();
      return [length, String(execSync('ulimit -s'))];`;
    expect(await resultOf(body)).to.deep.equal([2 ** 22, String(execSync('ulimit -s'))]);
  });

  it('keeps its cursors, and loses a break cleanly, after the kind of its breaks has changed', async () => {
    for (const mode of [true, false]) {
      const body = `${textblockWith('', '', [100, 100])}
        c.evas_object_textblock_legacy_newline_set(block, ${!mode});
        block.markup = 'a<br/>b<br/>';
        [from.position, to.position] = [1, 3];
        c.evas_object_textblock_legacy_newline_set(block, ${mode});
        const places = [from.position, to.position];
        for (const cursor of [to, from]) cursor.deleteChar();
        return [places, block.markup, lineCount()];`;
      expect(await resultOf(body)).to.deep.equal([[1, 3], 'ab', 1]);
    }
  });

  it('takes no key while it is asking for its items', async () => {
    const body = `const entry = (win.content = new efl.Entry(win));
      const codes = new Set();
      const type = () => c.evas_event_feed_key_down(win.canvas, 'a', 'a', 'a', null, 0);
      c.elm_entry_item_provider_append(entry, () => (codes.add(codeOf(type)), null));
      entry.set({ markup: '<item size=9x9 href=x></item>', focused: true });
      await settle();
      return [[...codes], entry.markup];`;
    expect(await resultOf(body)).to.deep.equal([['ERR_EFL_INVALID_STATE'], '<item size=9x9 href=x></item>']);
  });
});
