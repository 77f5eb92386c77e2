import { expect } from 'chai';
import { app, clipboard, primarySelection, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { PNG } from 'pngjs';
import { expectEflError } from '../support/errors.js';
import { runProgram, startProgram } from '../support/program.js';

const TEXT = 'a <b> & "é" 😀\nשלום';

describe('clipboard', () => {
  let win;
  beforeEach(() => (win = new Window({ visible: true })));
  // EFL logs an error for news of a selection that reaches a closed window.
  afterEach(async () => {
    if (win.deleted) return;
    [clipboard, primarySelection].forEach((selection) => selection.clear());
    await clipboard.readText();
    await settle();
  });

  it('keeps text as it is, apart from the primary selection', async () => {
    clipboard.writeText(TEXT);
    primarySelection.writeText('other');
    const read = [clipboard.readText(), primarySelection.readText(), clipboard.readText()];
    expect(await Promise.all(read)).to.deep.equal([TEXT, 'other', TEXT]);
  });

  it('gives null when it is empty or holds another format', async () => {
    clipboard.writeText('text');
    expect(await clipboard.read('image')).to.equal(null);
    clipboard.clear();
    expect(await clipboard.readText()).to.equal(null);
    clipboard.writeText('again');
    expect(await clipboard.readText()).to.equal('again');
  });

  it('carries markup and images', async () => {
    clipboard.write('markup', '<b>bold</b>');
    expect(String(await clipboard.read('markup'))).to.equal('<b>bold</b>');
    expect(await clipboard.readText()).to.equal('bold');
    const image = PNG.sync.write(new PNG({ width: 2, height: 2 }));
    clipboard.write('image', image);
    expect(await clipboard.read('image')).to.deep.equal(image);
  });

  it('refuses what would crash EFL', () => {
    expect(() => clipboard.write('image', 'not an image')).to.throw(RangeError);
    expect(() => c.elm_cnp_selection_set(win, c.ELM_SEL_TYPE_CLIPBOARD, 0, 'x')).to.throw(RangeError);
    expect(() => c.elm_cnp_selection_set(win, c.ELM_SEL_TYPE_SECONDARY, 1, 'x')).to.throw(RangeError);
    app.quit();
    expectEflError(() => clipboard.writeText('x'), 'ERR_EFL_INVALID_STATE');
  });

  it('ends a read when the window closes', async () => {
    const read = clipboard.readText();
    win.delete();
    expect(await read).to.equal(null);
  });

  it('loses the selection to another process, and reads from it', async () => {
    c.elm_cnp_selection_set(win, c.ELM_SEL_TYPE_CLIPBOARD, c.ELM_SEL_FORMAT_TEXT, 'mine');
    await settle();
    const lost = new Promise((resolve) =>
      c.elm_cnp_selection_loss_callback_set(win, c.ELM_SEL_TYPE_CLIPBOARD, resolve),
    );
    const other = startProgram(`import { clipboard, Window } from 'node-efl';
      new Window(); clipboard.writeText('theirs');`);
    try {
      expect(await lost).to.equal(c.ELM_SEL_TYPE_CLIPBOARD);
      expect(c.elm_cnp_clipboard_selection_has_owner(win)).to.equal(true);
      const { data, format } = await new Promise((resolve) =>
        c.elm_cnp_selection_get(win, c.ELM_SEL_TYPE_CLIPBOARD, c.ELM_SEL_FORMAT_TEXT, (_, ev) => resolve(ev)),
      );
      expect([String(data), format]).to.deep.equal(['theirs', c.ELM_SEL_FORMAT_TEXT]);
    } finally {
      other.child.kill();
    }
  });

  it('works with no display', async () => {
    const source = `import { clipboard, Window } from 'node-efl';
      const win = new Window();
      const found = new Set([await clipboard.readText()]);
      clipboard.writeText('kept');
      for (let count = 0; count < 50; count++) found.add(await clipboard.readText());
      console.log(JSON.stringify([...found])); win.delete();`;
    const result = await runProgram(source, { env: { DISPLAY: undefined, ELM_ENGINE: 'buffer' } });
    expect(result).to.include({ code: 0, stdout: '[null,"kept"]\n', stderr: '' });
  });
});
