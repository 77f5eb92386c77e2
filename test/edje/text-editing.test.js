import { expect } from 'chai';
import { Edje, Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { uncaughtDuring } from '../support/errors.js';
import { PARTS, shownWindow } from './support.js';

describe('an editable Edje part', () => {
  let win, edje;
  const text = (name, ...args) => c[`edje_object_part_text_${name}`](edje, 'input', ...args);
  beforeEach(() => {
    win = shownWindow();
    edje = new Edje(win, { file: [PARTS, 'editor'], geometry: [0, 0, 100, 100] });
  });

  it('has a cursor and a selection', () => {
    text('set', 'abcd');
    text('cursor_pos_set', c.EDJE_CURSOR_MAIN, 1);
    expect(text('cursor_content_get', c.EDJE_CURSOR_MAIN)).to.equal('b');
    text('insert', 'X');
    text('append', '!');
    text('select_all');
    expect(text('selection_get')).to.equal('aXbcd!');
  });

  it('keeps a user style and input settings', () => {
    text('style_user_push', "DEFAULT='color=#f00'");
    expect(text('style_user_peek')).to.equal("DEFAULT='color=#f00'");
    text('style_user_pop');
    expect(text('style_user_peek')).to.equal(null);
    text('prediction_allow_set', true);
    expect(text('prediction_allow_get')).to.equal(true);
  });

  it('reports changes until told not to', () => {
    const changes = [];
    c.edje_object_text_change_cb_set(edje, (...args) => changes.push(args));
    text('set', 'a');
    c.edje_object_text_change_cb_set(edje, null);
    text('set', 'b');
    expect(changes).to.eql([[edje, 'input']]);
  });

  it('finds anchors, and asks for the objects of items', async () => {
    const [picture, asked] = [new Rectangle(win), []];
    c.edje_object_item_provider_set(edje, (...args) => (asked.push(args), picture));
    text('set', '<a href=home>link</a><item absize=12x14 href=dot></item>');
    await settle();
    expect([text('anchor_list_get'), text('item_list_get'), asked]).to.eql([
      ['home'],
      ['dot'],
      [[edje, 'input', 'dot']],
    ]);
    expect(text('anchor_geometry_get', 'home')[0].w).to.be.above(0);
    expect(text('item_geometry_get', 'dot').slice(3)).to.eql([12, 14]);
    expect(picture.size).to.eql([12, 14]);
  });

  it('cannot be reloaded in the middle of an edit', async () => {
    c.edje_object_text_change_cb_set(edje, () => edje.load(PARTS, 'main'));
    c.edje_object_text_insert_filter_callback_add(edje, 'input', () => edje.load(PARTS, 'main'));
    const errors = await uncaughtDuring(() => {
      text('set', 'a');
      text('append', 'b');
      text('insert', 'c');
    });
    expect(errors.length).to.be.at.least(2);
    for (const { code } of errors) expect(code).to.equal('ERR_EFL_INVALID_STATE');
    expect(text('get')).to.have.length(3);
  });

  for (const kind of ['insert', 'markup']) {
    const filter = (verb, func) => c[`edje_object_text_${kind}_filter_callback_${verb}`](edje, 'input', func);

    it(`passes text through its ${kind} filters, which change, drop or keep it`, () => {
      const upper = (...args) => args.at(-1).toUpperCase();
      filter('add', upper);
      filter('add', (...args) => (args.at(-1) === 'B' ? null : undefined));
      for (const letter of 'abc') text('insert', letter);
      filter('del', upper);
      text('insert', 'd');
      expect(text('get')).to.equal('ACd');
    });

    it(`survives a ${kind} filter that removes itself and throws`, async () => {
      const faulty = () => {
        filter('del_full', faulty);
        throw new Error('faulty');
      };
      filter('add', faulty);
      const errors = await uncaughtDuring(() => [...'ab'].forEach((letter) => text('insert', letter)));
      expect([errors.length, text('get')]).to.eql([1, 'ab']);
    });
  }
});
