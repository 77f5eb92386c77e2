import { expect } from 'chai';
import { resultOf } from './isolated.js';

// `scrollAway` leaves the host with a layout to come, which drops the content of its first row.
const hostOf = (name, content) => `let onText = () => {};
  const host = (win.content = new efl.${name}(win, {
    itemText: () => (onText(), 'Row'),
    itemContent: (_, part) => (part.endsWith('icon') ? ${content} : null),
  }));
  if (host instanceof efl.Gengrid) host.itemSize = [200, 100];
  const [first] = Array.from({ length: 200 }, (_, row) => host.append(row));
  await settle();
  const content = c.elm_object_item_part_content_get(first, 'elm.swallow.icon');
  const scrollAway = () => host.showRegion(0, 5000, 200, 200);`;

const LONG_LIST = `(() => {
  const list = new efl.List(win, { minSize: [60, 60], size: [60, 60] });
  for (let row = 0; row < 30; row++) c.elm_list_item_append(list, 'Row', null, null, null);
  return c.elm_list_go(list), list;
})()`;

// A diskselector chooses its first item by itself. Gives whether it was `deleted` by the end of `action`.
const onChoice = (action) => `return new Promise((resolve) => {
  const choose = () => { if (content.deleted) return; ${action} resolve(content.deleted); };
  const add = () => c.elm_diskselector_item_append(content, 'Item', null, choose);
  add();
  useUpSpares(add);
});`;

for (const name of ['Genlist', 'Gengrid']) {
  describe(`a ${name} with a layout to come`, () => {
    it('keeps the content that is bringing it forward, until that has returned', async () => {
      const body = `${hostOf(name, LONG_LIST)}
        let top;
        content.on('del', () => (top = c.elm_scroller_region_get(content)[1]));
        scrollAway();
        c.elm_list_item_show(c.elm_list_last_item_get(content));
        return top;`;
      expect(await resultOf(body)).to.be.above(0);
    });

    it('asks for no row in the middle of another widget’s work, but before the call returns', async () => {
      const body = `${hostOf(name, 'null')}
        const list = ${LONG_LIST};
        list.show();
        await settle();
        list.focus = true;
        const events = new Set();
        list.on('item,focused', () => events.add('focused'));
        onText = () => (events.add('asked'), list.clear());
        scrollAway();
        c.elm_object_item_focus_set(c.elm_list_last_item_get(list), true);
        return [...events];`;
      expect(await resultOf(body)).to.deep.equal(['focused', 'asked']);
    });

    it('may be laid out by a callback of the content that it drops', async () => {
      const body = `${hostOf(name, 'new efl.Diskselector(win, { minSize: [60, 60] })')}
        ${onChoice('scrollAway(); win.canvas.recalculate();')}`;
      expect(await resultOf(body)).to.equal(true);
    });
  });
}

describe('content whose callback has its holder drop it', () => {
  const inPlayer = `const [player, content] = [new efl.Player(win), new efl.Diskselector(win)];
    c.elm_layout_content_set(player, 'video', content);`;
  const replace = `c.elm_layout_content_set(player, 'video', new efl.Button(win));`;

  it('ends at once, and is freed when it has returned', async () => {
    expect(await resultOf(inPlayer + onChoice(replace))).to.equal(true);
  });

  it('is kept as long if the callback deleted it first', async () => {
    expect(await resultOf(inPlayer + onChoice(`content.delete(); ${replace}`))).to.equal(true);
  });
});
