import { expect } from 'chai';
import { Button, Label, Naviframe } from 'node-efl';
import { click, pressKey, settle } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { naviframeWith } from './scene.js';

describe('Naviframe: the stack', () => {
  it('gives a pushed page at once, and again when it is in view', async () => {
    const { nav, push, pages } = await naviframeWith('a');
    const finished = [];
    nav.on('transition,finished', (page) => finished.push(page));
    const pushing = push('b');
    expect(nav.items).to.eql([pages[0], pushing.item]);
    expect([nav.bottomItem, nav.topItem, nav.inTransition]).to.eql([pages[0], pushing.item, true]);
    expect(await pushing).to.equal(pushing.item);
    expect([finished, nav.inTransition]).to.eql([[pushing.item], false]);
  });

  it('resolves the first push, for which EFL sends no transition,finished', async () => {
    const { nav, push } = await naviframeWith();
    const signals = [];
    for (const name of ['transition,finished', 'item,activated'])
      nav.on(name, (page) => signals.push(`${name} ${page.title}`));
    await push('a');
    await settle();
    expect(signals).to.eql(['item,activated a']);
  });

  it('deletes a popped page and its content', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b');
    const { content } = pages[1];
    expect(await nav.pop()).to.equal(true);
    expect([pages[1].deleted, content.deleted, titles()]).to.eql([true, true, 'a']);
    expect([await nav.pop(), await nav.pop(), nav.topItem]).to.eql([true, false, null]);
  });

  it('keeps the content when told to, even if it is pushed again while sliding out', async () => {
    const { nav, pages } = await naviframeWith('a', 'b');
    const { content } = pages[1];
    nav.preserveContent = true;
    await nav.pop();
    expect([content.deleted, content.visible]).to.eql([false, false]);
    await nav.push(content);
    nav.pop();
    const page = await nav.push(content);
    expect([page.content, content.visible]).to.eql([content, true]);
    content.delete();
    expect(page.content).to.equal(null);
  });

  it('inserts with no transition', async () => {
    const { nav, pages, titles } = await naviframeWith('b');
    nav.insertBefore(pages[0], null, { title: 'a' });
    nav.insertAfter(pages[0], null, { title: 'c' });
    expect([titles(), nav.inTransition]).to.eql(['a b c', false]);
  });

  it('pops to a page, asking only the top one', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b', 'c', 'd');
    const asked = [];
    for (const page of pages) page.onPop = ({ title }) => asked.push(title);
    expect(await nav.popTo(pages[3])).to.equal(true);
    expect(await nav.popTo(pages[0])).to.equal(true);
    expect([titles(), asked]).to.eql(['a', ['d']]);
  });

  it('promotes a page, or the page with a content', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b', 'c');
    expect(await nav.promote(pages[0])).to.equal(pages[0]);
    expect(await nav.promote(pages[1].content)).to.equal(pages[1]);
    expect(titles()).to.equal('c a b');
    expect(() => nav.promote(new Label(nav))).to.throw(RangeError, 'no page has that content');
  });

  it('loses no page to a veto, and pops one page after it', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b', 'c');
    pages[2].onPop = () => false;
    expect([await nav.pop(), await nav.popTo(pages[0])]).to.eql([false, false]);
    await click(pages[2].previousButton);
    await pressKey(nav.window, 'Escape');
    await settle();
    expect(titles()).to.equal('a b c');
    pages[2].onPop = null;
    await click(pages[2].previousButton);
    await settle();
    expect(titles()).to.equal('a b');
  });

  it('reports what onPop throws, and pops', async () => {
    const { nav, pages, titles } = await naviframeWith('a', 'b');
    pages[1].onPop = () => JSON.parse('{');
    const errors = await uncaughtDuring(() => nav.pop());
    expect([errors.map(({ name }) => name), titles()]).to.eql([['SyntaxError'], 'a']);
  });

  it('adds a back button only over another page, and only when told to', async () => {
    const { nav, push, pages } = await naviframeWith('a', 'b');
    expect(pages[0].previousButton).to.equal(null);
    expect(pages[1].previousButton).to.be.instanceOf(Button);
    nav.autoBackButton = false;
    expect(push('c').item.previousButton).to.equal(null);
  });

  it('pushes a page for a content that is set with no page', async () => {
    const { nav } = await naviframeWith();
    const [first, second] = [new Label(nav), new Label(nav)];
    nav.content = first;
    expect([nav.content, nav.topItem.titleEnabled]).to.eql([first, false]);
    nav.content = second;
    expect([nav.items.length, nav.content, first.deleted]).to.eql([1, second, true]);
  });

  it('refuses what would corrupt it, and loses nothing', async () => {
    const { win, nav, pages, titles } = await naviframeWith('a', 'b');
    const other = new Naviframe(win);
    const label = new Label(nav);
    expect(() => other.insertAfter(pages[0], null)).to.throw(RangeError, 'another widget');
    expect(() => nav.push(nav)).to.throw(RangeError, 'inside itself');
    expect(() => nav.push(label, { nextButton: label })).to.throw(RangeError, 'two parts');
    expect(() => nav.push(label, { titel: 'x' })).to.throw(TypeError, 'titel');
    expect([titles(), label.deleted]).to.eql(['a b', false]);
    nav.pop();
    expectEflError(() => nav.promote(pages[1]), 'ERR_EFL_INVALID_STATE');
    await settle();
    expect(titles()).to.equal('a');
  });
});
