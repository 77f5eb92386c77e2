import { expect } from 'chai';
import { Label, rotary, RotaryItem, RotarySelector } from 'node-efl';
import * as c from 'node-efl/c';
import { click, findByText } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { turn, watchFace } from './scene.js';

describe('RotarySelector', () => {
  let page, selector;
  beforeEach(async () => {
    ({ page } = await watchFace());
    selector = new RotarySelector(page);
  });
  const fill = (...texts) => texts.map((text) => selector.append(text));
  const texts = () => selector.items.map(({ text }) => text);

  it('keeps its selection as items come, and falls back to the first when it goes', () => {
    expect(selector.selectedItem).to.equal(null);
    const [b, d] = fill('b', 'd');
    selector.prepend('a');
    expect(selector.selectedItem).to.equal(b).and.be.instanceOf(RotaryItem);
    selector.selectedItem = d;
    selector.insertBefore(d, 'c');
    selector.insertAfter(d, 'e');
    expect([texts().join(''), selector.selectedItem]).to.deep.equal(['abcde', d]);
    d.delete();
    expect([texts().join(''), selector.selectedItem.text]).to.deep.equal(['abce', 'a']);
  });

  it('follows rotation across pages, and is silent at the ends', async () => {
    const items = fill(...'abcdefghijkl');
    const seen = [];
    selector.on('item,selected', (item) => seen.push(item.text));
    c.evas_object_smart_callback_add(selector, 'item,selected', (_, item) => seen.push(items.indexOf(item)));
    rotary.activate(selector);
    await turn(-1);
    selector.selectedItem = items[9];
    await turn(3);
    selector.disabled = true;
    await turn(-1);
    expect(seen).to.deep.equal([10, 'k', 11, 'l']);
  });

  it("shows the selected item's texts as they are, and announces a click on them", async () => {
    const seen = [];
    const item = selector.append('a < b & c', { subtext: '<b>', onClick: (one) => seen.push(one) });
    selector.on('item,clicked', (one) => seen.push(one));
    await findByText('<b>');
    await click('a < b & c');
    expect([seen, item.text, item.subtext]).to.deep.equal([[item, item], 'a < b & c', '<b>']);
  });

  it('keeps contents and colours by part and state', () => {
    const [item] = fill('a');
    const [icon, pressed, center] = [1, 2, 3].map(() => new Label(selector));
    item.icon = icon;
    expect(item.getPartContent('item,icon', 'pressed')).to.equal(icon);
    item.setPartContent('item,icon', pressed, 'pressed');
    item.setPartColor('selector,main_text', [1, 2, 3, 4], 'pressed');
    selector.setCenterBackground(center);
    selector.setCenterColor([5, 6, 7, 8]);
    expect([item.icon, item.getPartContent('item,icon', 'pressed')]).to.deep.equal([icon, pressed]);
    expect(item.getPartColor('selector,main_text', 'pressed')).to.deep.equal([1, 2, 3, 4]);
    expect(item.getPartColor('selector,main_text')).to.deep.equal([0, 0, 0, 0]);
    expect([selector.getCenterBackground(), selector.getCenterColor()]).to.deep.equal([center, [5, 6, 7, 8]]);
    item.delete();
    expect([icon.deleted, pressed.deleted, center.deleted]).to.deep.equal([true, true, false]);
  });

  it('ends its items when it is cleared or deleted', () => {
    const [first] = fill('a');
    selector.clear();
    const [second] = fill('b');
    selector.delete();
    for (const item of [first, second]) expectEflError(() => item.text, 'ERR_EFL_DELETED');
  });

  it("refuses another widget's item, an unknown part, a bad option and its own parent", () => {
    const [item] = fill('a');
    const stranger = new RotarySelector(page).append('b');
    const icon = new Label(selector);
    expect(() => selector.insertAfter(stranger, 'c')).to.throw(RangeError, 'another widget');
    expect(() => (selector.selectedItem = stranger)).to.throw(RangeError, 'another widget');
    expect(() => item.setPartContent('icon', icon)).to.throw(RangeError, "'item,icon'");
    expect(() => selector.append('d', { icon, color: [NaN, 0, 0, 0] })).to.throw(RangeError);
    expect(() => (item.icon = page)).to.throw(RangeError, 'inside itself');
    expect([texts(), icon.deleted]).to.deep.equal([['a'], false]);
  });
});
