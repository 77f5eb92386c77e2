import { expect } from 'chai';
import { once } from 'node:events';
import { Naviframe, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { click, settle } from 'node-efl/testing';
import { naviframeWith } from './scene.js';

const cTitles = (nav) =>
  c
    .elm_naviframe_items_get(nav)
    .map(({ title }) => title)
    .join(' ');
const pressButton = (button) => c.evas_object_smart_callback_call(button, 'clicked');

describe('Naviframe: during a transition', () => {
  it('queues pops behind a push, each with its own transition', async () => {
    const { nav, push, titles } = await naviframeWith('a', 'b');
    const shown = [];
    nav.on('transition,finished', ({ title }) => shown.push(title));
    push('c');
    const pops = [nav.pop(), nav.pop()];
    expect([titles(), cTitles(nav)]).to.eql(['a', 'a b c']);
    expect(await Promise.all(pops)).to.eql([true, true]);
    expect([cTitles(nav), shown]).to.eql(['a', ['c', 'b', 'a']]);
  });

  it('queues a pop behind a push from node-efl/c', async () => {
    const { nav } = await naviframeWith('a');
    c.elm_naviframe_item_push(nav, 'b', null, null, null, null);
    expect([await nav.pop(), cTitles(nav)]).to.eql([true, 'a']);
  });

  it('queues a pop behind that of the back button', async () => {
    const { nav, pages } = await naviframeWith('a', 'b', 'c');
    pressButton(pages[2].previousButton);
    expect(nav.inTransition).to.equal(true);
    expect([await nav.pop(), cTitles(nav), pages[2].deleted]).to.eql([true, 'a', true]);
  });

  it('pops the page that was on top when asked, not one pushed since', async () => {
    const { nav, push } = await naviframeWith('a');
    push('b');
    const popping = nav.pop();
    push('c');
    expect([await popping, cTitles(nav)]).to.eql([true, 'a c']);
  });

  it('keeps a back button working that was pressed during its push', async () => {
    const { nav, push } = await naviframeWith('a');
    let allowed = false;
    const pushing = push('b', { onPop: () => allowed });
    pressButton(pushing.item.previousButton);
    await pushing;
    allowed = true;
    await click(pushing.item.previousButton);
    await settle();
    expect(cTitles(nav)).to.equal('a');
  });

  it('pops from a listener of transition,finished', async () => {
    const { nav, push } = await naviframeWith('a');
    const popped = new Promise((resolve) => nav.once('transition,finished', () => resolve(nav.pop())));
    push('b');
    expect([await popped, cTitles(nav)]).to.eql([true, 'a']);
  });

  it('resolves every push of a burst, whatever becomes of the listeners', async () => {
    const { nav, push } = await naviframeWith();
    const pushes = ['a', 'b', 'c'].map((title) => push(title));
    nav.removeAllListeners();
    expect(await Promise.all(pushes)).to.eql(nav.items);
  });

  it('resolves everything when the naviframe is deleted', async () => {
    const { nav, push } = await naviframeWith('a', 'b');
    const waiting = [nav.pop(), push('c'), nav.pop(), nav.topItem.slideTitle(false)];
    nav.delete();
    const [popped, page] = await Promise.all(waiting);
    expect([popped, page.deleted]).to.eql([true, true]);
  });

  it('goes on when the arriving or the leaving page is deleted', async () => {
    const { nav, push, pages } = await naviframeWith('a', 'b');
    const pushing = push('c');
    pushing.item.delete();
    await pushing;
    const popping = nav.pop();
    pages[1].delete();
    expect([await popping, cTitles(nav)]).to.eql([true, 'a']);
  });

  for (const [what, interrupt] of Object.entries({
    'a new style': (nav, page) => (page.style = 'overlap'),
    "any item's style function": (nav, page) => c.elm_object_item_style_set(page, 'overlap'),
    'a page inserted over it': (nav, page) => nav.insertAfter(page, null).delete(),
    'a new scale': (nav) => (nav.scale = 2),
  })) {
    it(`can pop a page whose push was cut short by ${what}`, async () => {
      const { nav, push } = await naviframeWith('a');
      const { item } = push('b');
      await once(item.content, 'move');
      await once(item.content, 'move');
      interrupt(nav, item);
      expect([await nav.pop(), cTitles(nav)]).to.eql([true, 'a']);
    });
  }

  it('finishes in a window that was never shown', async () => {
    const nav = new Naviframe(new Window());
    nav.push(null, { title: 'a' });
    await nav.push(null, { title: 'b' });
    expect([await nav.pop(), cTitles(nav)]).to.eql([true, 'a']);
  });

  for (const [how, pop] of Object.entries({ 'pop()': (nav) => nav.pop(), C: c.elm_naviframe_item_pop })) {
    for (const [what, act, left] of [
      ['deletes its page', ({ pages }) => pages[1].delete(), 'a'],
      ['pushes', ({ push }) => push('c'), 'a c'],
      ['pops', ({ nav }) => nav.pop(), 'a'],
      ['deletes the naviframe', ({ nav }) => nav.delete(), null],
    ]) {
      it(`survives an onPop that ${what}, through ${how}`, async () => {
        const stage = await naviframeWith('a', 'b');
        stage.pages[1].onPop = () => void act(stage);
        await pop(stage.nav);
        await settle();
        expect(stage.nav.deleted ? null : cTitles(stage.nav)).to.equal(left);
      });
    }
  }
});
