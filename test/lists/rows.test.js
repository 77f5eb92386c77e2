// What Genlist and Gengrid do alike.
import { expect } from 'chai';
import { Gengrid, Genlist, Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { click, resourceCounts, scroll, settle } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { filling, HARD_TEXT, heard, upTo } from './scene.js';

const data = (item) => item.data;

for (const Class of [Genlist, Gengrid]) {
  describe(`the items of a ${Class.name}`, () => {
    it('keeps them where they are put, with their data', () => {
      const list = filling(Class);
      const value = { n: 2 };
      const middle = list.append(value);
      list.prepend(0);
      list.insertBefore(middle, 1);
      list.insertAfter(middle, 3);
      expect(list.values).to.deep.equal([0, 1, value, 3]);
      expect(list.at(2)).to.equal(middle);
      expect([middle.previous.data, middle.next.data, list.at(-1).data]).to.deep.equal([1, 3, 3]);
      expect(list.at(4)).to.equal(null);
      middle.delete();
      expect(list.count).to.equal(3);
      expect(middle.data).to.equal(value);
    });

    it('draws plain text, and draws it anew when the data changes', async () => {
      const list = filling(Class, { itemText: (row) => row.name });
      const item = list.append({ name: HARD_TEXT });
      expect(item.text).to.equal(HARD_TEXT);
      item.data = { name: '<b>&amp;' };
      await settle();
      expect(c.elm_object_item_part_text_get(item, 'elm.text')).to.equal('<b>&amp;');
      expect(() => (item.text = 'x')).to.throw(TypeError, 'itemText');
    });

    it('makes contents for the items in view, and owns them', async () => {
      const list = filling(Class);
      list.itemContent = (_, part) => (part === 'elm.swallow.icon' ? new Rectangle(list) : null);
      const item = list.append('a');
      await settle();
      const icon = item.getPartContent('elm.swallow.icon');
      expect(icon).to.be.instanceOf(Rectangle);
      list.delete();
      expect(icon.deleted).to.equal(true);
    });

    it('reports a click to onSelect and to the signals', async () => {
      const list = filling(Class, { multiSelect: true });
      const chosen = [];
      const first = list.append('a', { onSelect: (item) => chosen.push(item) });
      list.append('b', { selected: true });
      const [selected, unselected] = [heard(list, 'selected', data), heard(list, 'unselected', data)];
      await click(first);
      expect(chosen).to.deep.equal([first]);
      expect(list.selectedItems.map(data)).to.deep.equal(['b', 'a']);
      expect(list.itemAtPoint(...c.elm_object_item_track(first).position.map((at) => at + 5))).to.equal(
        first,
      );
      c.elm_object_item_untrack(first);
      first.selected = false;
      expect([selected, unselected]).to.deep.equal([['a'], ['a']]);
    });

    it('keeps titles out of values, steps and signals', async () => {
      const list = filling(Class);
      const realized = heard(list, 'realized', data);
      const group = list.appendGroup('A & B');
      const item = list.append(1, Class === Genlist ? { parent: group } : {});
      await settle();
      expect([group.text, list.count, list.values]).to.deep.equal(['A & B', 2, [1]]);
      expect([list.at(0), item.previous]).to.deep.equal([item, null]);
      expect(new Set(realized)).to.deep.equal(new Set([1]));
    });

    it('inserts in order', () => {
      const list = filling(Class);
      for (const n of [0.3, 0.1, 0.4, 0.2]) list.insertSorted(n, (a, b) => a - b);
      expect(list.values).to.deep.equal([0.1, 0.2, 0.3, 0.4]);
    });

    it('sorts within groups, and keeps the selection', async () => {
      const list = filling(Class);
      for (const [title, values] of Object.entries({ z: [9, 7, 8], a: [2, 1] })) {
        const parent = list.appendGroup(title);
        await list.appendAll(values, Class === Genlist ? { parent } : {});
      }
      list.at(0).selected = true;
      list.at(1).disabled = true;
      await list.sort((a, b) => a - b);
      expect(list.values).to.deep.equal([7, 8, 9, 1, 2]);
      expect([list.selectedItem.data, list.at(0).disabled, list.count]).to.deep.equal([9, true, 7]);
    });

    it('sorts by a difference of BigInts', async () => {
      const list = filling(Class);
      await list.appendAll([2n, 3n, 1n]);
      await list.sort((a, b) => a - b);
      expect(list.values).to.deep.equal([1n, 2n, 3n]);
    });

    it('shows data that has no prototype as it does any object', async () => {
      const list = filling(Class);
      const items = [Object.create(null), {}].map((value) => list.append(value));
      await settle();
      expect(items.map((item) => item.text)).to.deep.equal(Array(2).fill('[object Object]'));
    });

    it('loses nothing to a comparison that throws', async () => {
      const list = filling(Class);
      await list.appendAll([2, 1]);
      const failure = new Error('no order');
      const compare = () => {
        throw failure;
      };
      expect(await list.sort(compare).catch((error) => error)).to.equal(failure);
      expect(list.values).to.deep.equal([2, 1]);
    });

    it('makes no wrapper or callback for the items of appendAll', async () => {
      const list = filling(Class);
      await list.appendAll([-1]);
      const before = resourceCounts();
      await list.appendAll(upTo(500));
      expect(resourceCounts()).to.include({ wrappers: before.wrappers, callbacks: before.callbacks });
    });

    it('runs calls of appendAll in turn, until a clear or an abort', async () => {
      const list = filling(Class);
      const endless = list.appendAll(upTo(Infinity));
      const waiting = list.appendAll(['never']);
      list.clear();
      await Promise.all([endless, waiting, list.appendAll(['a']), list.appendAll(['b'])]);
      expect(list.values).to.deep.equal(['a', 'b']);
      const control = new AbortController();
      const stopped = list.appendAll(upTo(Infinity), { signal: control.signal });
      control.abort();
      expect(await stopped.catch((error) => error.name)).to.equal('AbortError');
    });

    it('refuses an item of another widget', () => {
      const list = filling(Class);
      const foreign = new Class(list.window).append('x');
      expect(() => list.insertBefore(foreign, 'y')).to.throw(RangeError, 'another widget');
      expect(() => list.insertAfter(null, 'y')).to.throw(TypeError);
      expect(list.count).to.equal(0);
    });

    for (const signal of ['pressed', 'highlighted', 'selected', 'released']) {
      it(`can be cleared and refilled from ${signal}`, async () => {
        const list = filling(Class);
        await list.appendAll(upTo(5));
        list.once(signal, () => {
          list.clear();
          list.append('now');
          void list.appendAll(['later']);
        });
        await click(list.at(1));
        await settle();
        expect(list.values).to.deep.equal(['now', 'later']);
      });
    }

    it('can have its widget deleted from onSelect', async () => {
      const list = filling(Class);
      const item = list.append('a', { onSelect: () => list.delete() });
      await click(item);
      await settle();
      expect(item.deleted).to.equal(true);
    });

    it('lets an item be deleted, but none be added, while it is drawn', async () => {
      const list = filling(Class);
      await list.appendAll(['a', 'b']);
      await settle();
      const doomed = list.at(0);
      list.itemText = (text) => {
        doomed.delete();
        expectEflError(() => list.append('c'), 'ERR_EFL_INVALID_STATE');
        return text;
      };
      await settle();
      expect(list.values).to.deep.equal(['b']);
    });

    it('reports a callback that throws, or that gives the list itself', async () => {
      const list = filling(Class);
      list.itemContent = () => list;
      const errors = await uncaughtDuring(async () => {
        list.append('a');
        await settle();
      });
      expect(errors[0]).to.be.instanceOf(RangeError);
    });
  });
}

describe('a long Genlist', () => {
  function* failingAfter(count) {
    yield* upTo(count);
    throw new Error('No more');
  }

  for (const [how, values] of [
    ['ends', () => upTo(3)],
    ['fails', () => failingAfter(3)],
  ]) {
    it(`can be scrolled over every row of a fill that ${how}`, async () => {
      const list = filling(Genlist);
      await list.appendAll(upTo(3000));
      await settle();
      const rowHeight = list.contentSize[1] / 3000;
      await list.appendAll(values()).catch(() => {});
      await settle();
      expect(list.contentSize[1] / rowHeight).to.equal(3003);
    });
  }
});

describe('a Genlist of 100,000 rows', () => {
  it('loads while timers fire, draws few rows, and scrolls to the end', async () => {
    const drawn = new Set();
    const list = filling(Genlist, { itemText: (n) => (drawn.add(n), `Row ${n}`) });
    const countsSeen = new Set();
    const timer = setInterval(() => countsSeen.add(list.count), 1);
    await list.appendAll(upTo(100_000));
    clearInterval(timer);
    expect([...countsSeen].filter((count) => count < 100_000)).to.have.length.above(1);
    await scroll(list, { by: [0, 3] });
    expect(list.scrollRegion[1]).to.be.above(0);
    list.at(-1).show('in');
    await settle();
    expect(list.realizedItems.map(data)).to.include(99_999);
    expect(drawn.size).to.be.below(1000);
  });
});
