import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Button, Entry } from 'node-efl';
import * as c from 'node-efl/c';
import { click, pressKey, settle, type } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { shownTexts } from '../support/shown-text.js';
import { folderWith } from './folder.js';
import { record, stage } from './scene.js';

const AWKWARD = `<b>"é" & 'ß' €Ω→ &lt; 😀 שלום`;

describe('Entry', () => {
  it('gives what the user types as plain text', async () => {
    const { win, widget: entry } = stage(Entry);
    await type(entry, AWKWARD);
    await pressKey(win, 'Return');
    await type(entry, 'x');
    expect(entry.text).to.equal(`${AWKWARD}\nx`);
  });

  it('keeps the text that it was given through an edit', async () => {
    const text = `${AWKWARD}\n\t\u2029\ufffc\u00a0←`;
    const { widget: entry } = stage(Entry, { text });
    entry.moveCursorToEnd();
    await type(entry, '!');
    expect(entry.text).to.equal(`${text}!`);
  });

  it('gives line ends back as they were, until an edit', () => {
    const { widget: entry } = stage(Entry, { text: 'a\r\nb' });
    expect(entry.text).to.equal('a\r\nb');
    entry.append('<c>');
    expect(entry.text).to.equal('a\nb<c>');
  });

  for (const pasteMode of ['markup', 'no-image', 'plaintext']) {
    it(`pastes plain text and its own copies as they are, in ${pasteMode} mode`, async () => {
      const { win, widget: entry } = stage(Entry, { pasteMode });
      await settle();
      c.elm_cnp_selection_set(win, c.ELM_SEL_TYPE_CLIPBOARD, c.ELM_SEL_FORMAT_TEXT, Buffer.from(AWKWARD));
      entry.paste();
      await once(entry, 'changed,user');
      expect(entry.text).to.equal(AWKWARD);
      entry.selectAll();
      await settle();
      entry.cut();
      await settle();
      entry.paste();
      await once(entry, 'changed,user');
      expect(entry.text).to.equal(AWKWARD);
    });
  }

  it('takes long text a piece at a time, and gives all of it throughout', async () => {
    const text = `${'<&>'.repeat(20)}\u2029`.repeat(400);
    const { widget: entry } = stage(Entry, { scrollable: true, text });
    expect(entry.text).to.equal(text);
    await once(entry, 'text,set,done');
    expect(entry.text).to.equal(text);
  });

  it('describes each change that the user makes', async () => {
    const { win, widget: entry } = stage(Entry, { text: 'a', cursorPosition: 1 });
    const changes = record(entry, 'changed,user');
    await type(entry, '<');
    await pressKey(win, 'BackSpace');
    await settle();
    expect(changes.map(({ insert, content, position }) => [insert, content, position])).to.deep.equal([
      [true, '<', 1],
      [false, '<', 1],
    ]);
  });

  it('selects, replaces the selection, and moves its cursor', async () => {
    const { widget: entry } = stage(Entry, { text: '1 <😀> 2\nnext' });
    expect([entry.selection, entry.empty]).to.deep.equal([null, false]);
    const started = once(entry, 'selection,start');
    entry.selectionRange = [2, 5];
    await started;
    expect([entry.selection, entry.selectionRange]).to.deep.equal(['<😀>', [2, 5]]);
    entry.insert('&');
    await settle();
    entry.moveCursorToLineEnd();
    expect([entry.text, entry.cursorPosition]).to.deep.equal(['1 & 2\nnext', 5]);
    const [, firstLine] = entry.cursorGeometry;
    expect(entry.moveCursorDown()).to.equal(true);
    expect(entry.cursorGeometry[1]).to.be.above(firstLine);
  });

  it('sends its key and click signals', async () => {
    const { win, widget: entry } = stage(Entry, { singleLine: true, text: 'some words' });
    const keys = {
      Return: 'activated',
      Escape: 'aborted',
      'Control+z': 'undo,request',
      'Control+y': 'redo,request',
    };
    Object.assign(keys, { 'Control+a': 'selection,changed', 'Control+c': 'selection,copy' });
    Object.assign(keys, { 'Control+x': 'selection,cut', 'Control+v': 'selection,paste' });
    const clicks = ['press', 'clicked', 'clicked,double', 'clicked,triple'].map((name) => [
      name,
      record(entry, name),
    ]);
    await click(entry, { count: 3 });
    await pressKey(win, 'Home');
    for (const [name, sent] of clicks) expect(sent, name).to.not.be.empty;
    for (const [key, name] of Object.entries(keys)) {
      const sent = record(entry, name);
      await pressKey(win, key);
      await settle();
      expect(sent, name).to.not.be.empty;
    }
  });

  it('describes an anchor that is clicked, and offers a hover for it', async () => {
    const { win, widget: entry } = stage(Entry, {
      editable: false,
      markup: '<a href=home>A link to click on</a>',
    });
    entry.anchorHoverParent = win;
    const [clicks, hovers] = [record(entry, 'anchor,clicked'), record(entry, 'anchor,hover,opened')];
    entry.on('anchor,hover,opened', ({ hover }) => hover.setPartContent('middle', new Button(hover)));
    await click(entry, { position: [20, 8] });
    expect(clicks[0]).to.include({ name: 'home', button: 1 });
    expect(hovers[0].anchorInfo).to.deep.equal(clicks[0]);
    expect([hovers[0].hoverParent.w, hovers[0].hover.visible]).to.deep.equal([480, true]);
    entry.dismissAnchorHover();
    expect(hovers[0].hover.deleted).to.equal(true);
  });

  it('shows a placeholder while it is empty', async () => {
    const { widget: entry } = stage(Entry, { placeholder: '<name>' });
    await settle();
    expect([entry.placeholder, shownTexts(entry)]).to.deep.equal(['<name>', ['<name>']]);
  });

  it('tells an autofill hint from the flags beside it', () => {
    const { widget: entry } = stage(Entry, { inputHints: ['sensitive-data', 'autofill-name'] });
    expect(entry.inputHints).to.deep.equal(['sensitive-data', 'autofill-name']);
    expect(() => (entry.inputHints = ['autofill-name', 'autofill-phone'])).to.throw(RangeError, /only one/);
  });

  it('loads a file, loads it again, and writes it only when asked', () => {
    const file = join(folderWith({ 'é.txt': AWKWARD }), 'é.txt');
    const { widget: entry } = stage(Entry);
    expectEflError(() => entry.save(), 'ERR_EFL_INVALID_STATE');
    entry.load(file);
    expect([entry.text, entry.file]).to.deep.equal([AWKWARD, file]);
    writeFileSync(file, 'new');
    entry.load(file);
    entry.append(' <&>');
    expect(readFileSync(file, 'utf8')).to.equal('new');
    entry.save();
    expect(readFileSync(file, 'utf8')).to.equal('new <&>');
  });

  it('keeps its text when a file cannot be loaded', () => {
    const folder = folderWith({ latin1: Buffer.from([0x63, 0xe9]), nul: 'a\0b' });
    const { widget: entry } = stage(Entry, { text: 'kept' });
    const reasons = { none: /no such file/, latin1: /UTF-8/, nul: /UTF-8/, '.': /regular file/ };
    for (const [name, reason] of Object.entries(reasons)) {
      expect(expectEflError(() => entry.load(join(folder, name)), 'ERR_EFL_LOAD').message).to.match(reason);
    }
    expect(entry.text).to.equal('kept');
  });

  it('answers to the older elm_scrolled_entry names', () => {
    const entry = c.elm_scrolled_entry_add(stage(Button).box);
    c.elm_scrolled_entry_text_filter_append(entry, (_, text) => text.toUpperCase());
    c.elm_scrolled_entry_entry_insert(entry, 'abc');
    c.elm_scrolled_entry_cursor_begin_set(entry);
    expect([entry.scrollable, c.elm_scrolled_entry_cursor_content_get(entry)]).to.deep.equal([true, 'A']);
  });
});
