import { expect } from 'chai';
import { once } from 'node:events';
import { Button, Label } from 'node-efl';
import * as c from 'node-efl/c';
import { click, settle } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { naviframeWith } from './scene.js';

describe('Naviframe: a page', () => {
  it('has every part, and plain titles', async () => {
    const { nav } = await naviframeWith();
    const parts = { icon: new Label(nav), previousButton: new Button(nav), nextButton: new Button(nav) };
    const texts = { title: '<b>a</b> &amp; "b"\n😀', subtitle: 'x < y שלום' };
    const page = await nav.push(null, { ...parts, ...texts, style: 'overlap' });
    expect(page).to.include({ ...parts, ...texts, style: 'overlap', titleEnabled: true });
    expect([nav.text, nav.getPartText('subtitle')]).to.eql([texts.title, texts.subtitle]);
    expect(nav.unsetPartContent('next_btn')).to.equal(parts.nextButton);
    expect(page.nextButton).to.equal(null);
  });

  it('gives the room of its title to the content', async () => {
    const { nav, pages } = await naviframeWith('a');
    const finished = once(nav, 'title,transition,finished');
    expect(pages[0].content.position[1]).to.be.above(0);
    await pages[0].slideTitle(false);
    await settle();
    expect([await finished, pages[0].content.position[1]]).to.eql([pages, 0]);
    const cutShort = pages[0].slideTitle(true);
    pages[0].titleEnabled = false;
    await cutShort;
  });

  it('tells of a click on its title', async () => {
    const { win, nav, pages } = await naviframeWith('a');
    const clicked = once(nav, 'title,clicked');
    await click(win, { position: [160, 8] });
    expect(await clicked).to.eql(pages);
  });

  it('passes signals to its theme', async () => {
    const { nav, pages } = await naviframeWith('a');
    pages[0].signalEmit('elm,action,title,clicked', 'elm');
    expect(await once(nav, 'title,clicked')).to.eql(pages);
  });
});

describe('Naviframe: node-efl/c', () => {
  it('ignores a pop during a push, and a content with no page, as C does', async () => {
    const { nav } = await naviframeWith();
    c.elm_object_content_set(nav, new Label(nav));
    expect(c.elm_naviframe_items_get(nav)).to.eql([]);
    const pages = [0, 1].map(() => c.elm_naviframe_item_simple_push(nav, new Label(nav)));
    c.elm_naviframe_item_pop(nav);
    await settle();
    expect(c.elm_naviframe_items_get(nav)).to.eql(pages);
    expect(c.elm_naviframe_item_title_enabled_get(pages[0])).to.equal(false);
  });

  it('vetoes, pops to a page, promotes by content and gives preserved content back', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b', 'c', 'd');
    const asked = [];
    for (const page of pages) c.elm_naviframe_item_pop_cb_set(page, (it) => asked.push(it.title) > 1);
    c.elm_naviframe_item_pop(nav);
    expect(titles()).to.equal('a b c d');
    c.elm_naviframe_item_pop_to(pages[1]);
    await settle();
    c.elm_naviframe_item_simple_promote(nav, pages[0].content);
    await settle();
    expect([titles(), asked]).to.eql(['b a', ['d', 'd']]);
    c.elm_naviframe_content_preserve_on_pop_set(nav, true);
    const { content } = pages[0];
    expect(c.elm_naviframe_item_pop(nav)).to.equal(content);
  });

  it('refuses a page that is sliding out', async () => {
    const { nav, pages } = await naviframeWith('a', 'b');
    c.elm_naviframe_item_pop(nav);
    for (const call of [c.elm_naviframe_item_promote, c.elm_naviframe_item_pop_to, c.elm_object_item_del])
      expectEflError(() => call(pages[1]), 'ERR_EFL_INVALID_STATE');
  });

  it('clears a subtitle with null', async () => {
    const { nav, pages } = await naviframeWith('a');
    c.elm_object_part_text_set(nav, 'subtitle', 'b');
    expect(pages[0].subtitle).to.equal('b');
    c.elm_object_part_text_set(nav, 'subtitle', null);
    expect(pages[0].subtitle).to.equal('');
  });
});
