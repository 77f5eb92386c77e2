import { expect } from 'chai';
import { CircleSlider, MoreOption, rotary } from 'node-efl';
import { click, pressKey, settle } from 'node-efl/testing';
import { turn, watchFace } from './scene.js';

describe('MoreOption', () => {
  let win, page, more, seen;
  beforeEach(async () => {
    ({ win, page } = await watchFace());
    more = new MoreOption(page);
    for (const text of ['Copy', 'Share']) more.append(text);
    seen = [];
    for (const name of ['more,option,opened', 'more,option,closed', 'item,selected', 'item,clicked'])
      more.on(name, (item) => seen.push(item ? `${name} ${item.text}` : name));
  });

  it('starts closed, on the right', () => {
    expect([more.expanded, more.edge]).to.deep.equal([false, 'right']);
    expect(more.set({ edge: 'top' }).edge).to.equal('top');
  });

  it('opens on its first item, and closes on Back before the page hears of it', async () => {
    page.on('back', () => seen.push('page'));
    more.expanded = true;
    await turn(1);
    await pressKey(win, 'XF86Back');
    await pressKey(win, 'XF86Back');
    more.expanded = true;
    await click('Copy');
    expect(seen).to.deep.equal([
      'more,option,opened',
      'item,selected Share',
      'more,option,closed',
      'page',
      'more,option,opened',
      'item,clicked Copy',
    ]);
  });

  for (const [how, close] of Object.entries({
    closed: () => (more.expanded = false),
    deleted: () => more.delete(),
  })) {
    it(`keeps rotation from the page, and gives it back when ${how}`, async () => {
      const slider = new CircleSlider(page);
      let reached = 0;
      page.on('rotary', () => reached++);
      rotary.activate(slider);
      more.expanded = true;
      await turn(1);
      expect([slider.value, reached]).to.deep.equal([0, 0]);
      close();
      await settle();
      await turn(1);
      expect([slider.value, reached]).to.deep.equal([1, 1]);
    });
  }

  it('can be deleted by a click on one of its items', async () => {
    more.items[0].onClick = () => more.delete();
    more.expanded = true;
    await click('Copy');
    expect(more.deleted).to.equal(true);
  });
});
