import { expect } from 'chai';
import { Button, Entry } from 'node-efl';
import * as c from 'node-efl/c';
import { click, screenshot, settle, type } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { clickShown, textsOn } from '../support/shown-text.js';
import { record, stage } from './scene.js';

describe("an entry's filters", () => {
  it('rewrite or reject plain text, until they are removed', async () => {
    const { widget: entry } = stage(Entry);
    const remove = entry.addFilter((text) => (text === 'x' ? null : text.replace('<', '<<')));
    await type(entry, 'x<é');
    remove();
    await type(entry, 'x');
    expect(entry.text).to.equal('<<éx');
  });

  it('run in order, and may remove themselves', () => {
    const { widget: entry } = stage(Entry);
    const onlyOnce = (_, text) => {
      c.elm_entry_markup_filter_remove(entry, onlyOnce);
      return `${text}2`;
    };
    c.elm_entry_markup_filter_append(entry, onlyOnce);
    c.elm_entry_markup_filter_append(entry, () => {});
    c.elm_entry_markup_filter_prepend(entry, (_, text) => `${text}1`);
    entry.insert('a');
    entry.insert('b');
    expect(entry.text).to.equal('a12b1');
  });

  it('let nothing in when they throw', async () => {
    const { widget: entry } = stage(Entry);
    entry.addFilter(() => 5);
    const errors = await uncaughtDuring(() => entry.insert('a'));
    expect([errors[0].name, entry.text]).to.deep.equal(['TypeError', '']);
  });

  it('keep the text within maxLength, whatever another filter adds', () => {
    const { widget: entry } = stage(Entry, { maxLength: 3 });
    entry.addFilter((text) => text.repeat(2));
    const reached = record(entry, 'maxlength,reached');
    entry.insert('<😀');
    expect([entry.text, reached.length]).to.deep.equal(['<😀<', 1]);
  });

  it("can use EFL's set of accepted characters", () => {
    const { widget: entry } = stage(Entry);
    const digits = { accepted: '0123456789', rejected: null };
    c.elm_entry_markup_filter_append(entry, (obj, text) => c.elm_entry_filter_accept_set(digits, obj, text));
    const rejected = record(entry, 'rejected');
    entry.insert('1a2');
    expect([entry.text, rejected.length]).to.deep.equal(['12', 1]);
  });
});

describe("an entry's item providers", () => {
  it('supply an inline object, which the entry then owns', async () => {
    const { widget: entry } = stage(Entry);
    const made = [];
    entry.addItemProvider(() => null);
    entry.addItemProvider((name) => made[made.push(new Button(entry, { text: name })) - 1]);
    entry.markup = 'a<item absize=60x20 href=go></item>';
    await settle();
    expect([entry.text, made[0].text, made[0].size]).to.deep.equal(['a\ufffc', 'go', [60, 20]]);
    entry.text = '';
    await settle();
    expect(made[0].deleted).to.equal(true);
  });

  it('cannot put the window inside the entry', async () => {
    const { win, widget: entry } = stage(Entry);
    entry.addItemProvider(() => win);
    const errors = await uncaughtDuring(() => ((entry.markup = '<item absize=9x9 href=x></item>'), settle()));
    expect(errors[0]).to.be.instanceOf(RangeError);
  });
});

describe("an entry's context menu", () => {
  it('calls an added item, which ends when the menu is cleared', async () => {
    const { win, widget: entry } = stage(Entry, { text: 'text' });
    const chosen = [];
    entry.addMenuItem('<Shout>', { onSelect: (item) => chosen.push(item) });
    const opened = record(entry, 'context,open');
    await click(entry, { button: 'right' });
    await clickShown(win, '<Shout>');
    expect([opened.length, chosen[0].text]).to.deep.equal([1, '<Shout>']);
    entry.clearMenuItems();
    expectEflError(() => chosen[0].text, 'ERR_EFL_DELETED');
  });

  it('closes when its items are cleared, even by one of them', async () => {
    const { win, widget: entry } = stage(Entry, { text: 'text' });
    entry.addMenuItem('Clear', { onSelect: () => entry.clearMenuItems() });
    await click(entry, { button: 'right' });
    await clickShown(win, 'Clear');
    await settle();
    expect(textsOn(win)).to.not.include('Clear');
  });
});

describe("an entry's validator", () => {
  it('judges the plain text, and the theme shows it', async () => {
    const { win, widget: entry } = stage(Entry, { scrollable: true, singleLine: true, text: '<1' });
    const plain = await screenshot(win);
    entry.validator = /^<\d$/g;
    expect([entry.valid, entry.valid]).to.deep.equal([true, true]);
    entry.validator = (text) => text.length > 2;
    expect(entry.valid).to.equal(false);
    expect(Buffer.compare((await screenshot(win)).data, plain.data)).to.not.equal(0);
  });

  it('can be a POSIX pattern in node-efl/c, and freed while in use', async () => {
    const { widget: entry } = stage(Entry, { scrollable: true });
    const validator = c.elm_validator_regexp_new('^[0-9]+$', null);
    c.elm_validator_regexp_helper(validator, entry);
    for (const [text, status] of [
      ['12a', c.ELM_REG_NOMATCH],
      ['12', c.ELM_REG_NOERROR],
    ]) {
      entry.text = text;
      await settle();
      expect(c.elm_validator_regexp_status_get(validator)).to.equal(status);
    }
    c.elm_validator_regexp_free(validator);
    entry.text = 'after';
    await settle();
    expectEflError(() => c.elm_validator_regexp_status_get(validator), 'ERR_EFL_DELETED');
  });

  it('is refused if its pattern is malformed or huge', () => {
    const { widget: entry } = stage(Entry);
    const malformed = c.elm_validator_regexp_new('(', null);
    expect(() => c.elm_validator_regexp_helper(malformed, entry)).to.throw(RangeError, /not a valid/);
    malformed.delete();
    expect(() => c.elm_validator_regexp_new('a{9999}{9999}', null)).to.throw(RangeError, /repeat/);
  });
});
