import { expect } from 'chai';
import { Genlist } from 'node-efl';
import * as c from 'node-efl/c';
import { click, settle, waitFor } from 'node-efl/testing';
import { filling, heard, upTo } from './scene.js';

const data = (item) => item.data;
const tree = (itemChildren = (name) => [`${name}2`, `${name}1`]) =>
  filling(Genlist, { itemExpandable: (name) => name.length < 3, itemChildren });

describe('a Genlist as a tree', () => {
  it('asks for children when a row opens, and drops them when it closes', async () => {
    const list = tree();
    const [a] = [list.append('a'), list.append('b')];
    const [child] = await a.expand();
    await child.expand();
    expect(list.values).to.deep.equal(['a', 'a2', 'a22', 'a21', 'a1', 'b']);
    expect([child.parent, child.depth, child.group]).to.deep.equal([a, 1, null]);
    a.expanded = false;
    expect([list.values, child.deleted]).to.deep.equal([['a', 'b'], true]);
  });

  it('opens and closes by its arrow', async () => {
    const list = tree();
    const item = list.append('a');
    const expanded = heard(list, 'expanded', data);
    await click(item, { position: [10, 10] });
    await waitFor(() => list.count === 3);
    await click(item, { position: [10, 10] });
    await waitFor(() => list.count === 1);
    expect(expanded).to.deep.equal(['a']);
  });

  it('drops children that come after the row has closed', async () => {
    const answers = [];
    const list = tree(() => new Promise((resolve) => answers.push(resolve)));
    const item = list.append('a');
    const first = item.expand();
    item.expanded = false;
    const second = item.expand();
    answers[1](['new']);
    answers[0](['old']);
    await Promise.all([first, second]);
    expect(list.values).to.deep.equal(['a', 'new']);
  });

  it('closes the row and rejects when the children cannot be had', async () => {
    const item = tree(() => Promise.reject(new Error('no access'))).append('a');
    expect(await item.expand().catch((error) => error.message)).to.equal('no access');
    expect(item.expanded).to.equal(false);
  });

  it('inserts after a whole subtree, and sorts each level', async () => {
    const list = tree();
    const b = list.append('b');
    await b.expand();
    list.insertAfter(b, 'a');
    expect(list.values).to.deep.equal(['b', 'b2', 'b1', 'a']);
    await list.sort((x, y) => x.localeCompare(y));
    expect(list.values).to.deep.equal(['a', 'b', 'b1', 'b2']);
    expect(list.at(1).expanded).to.equal(true);
  });

  it('refuses a parent from another list, and a move out of a group', async () => {
    const list = filling(Genlist);
    const parent = new Genlist(list.window).appendGroup('other');
    expect(() => list.append('a', { parent })).to.throw(RangeError, 'another widget');
    expect(await list.appendAll(['a'], { parent }).catch((error) => error)).to.be.instanceOf(RangeError);
    const group = list.appendGroup('own');
    const member = list.append('b', { parent: group });
    expect(member.group).to.equal(group);
    expect(() => member.moveToStart()).to.throw(RangeError, 'group');
  });

  it('moves the rows of a flat list', async () => {
    const list = filling(Genlist);
    await list.appendAll([1, 2, 3]);
    const moved = heard(list, 'moved,after', data);
    list.at(0).moveToEnd();
    list.at(1).moveToStart();
    expect([list.values, moved]).to.deep.equal([[3, 2, 1], [1]]);
  });
});

describe("a Genlist's filter", () => {
  it('hides rows at once, later ones too, and shows them again', async () => {
    const list = filling(Genlist);
    await list.appendAll(upTo(1000));
    await settle();
    const done = heard(list, 'filter,done', () => true);
    list.filter = (n) => n % 400 === 399;
    await list.appendAll([1198, 1199]);
    await settle();
    expect(list.values).to.deep.equal([399, 799, 1199]);
    expect(list.realizedItems.map(data)).to.include.members([399, 799, 1199]);
    expect(done).to.have.length(1);
    list.filter = null;
    expect(list.values).to.have.length(1002);
  });

  it('lasts through a sort and a clear, and a sort keeps the hidden rows', async () => {
    const list = filling(Genlist, { filter: (n) => n > 1 });
    await list.appendAll([3, 1, 2]);
    await list.sort((a, b) => a - b);
    expect([list.values, list.count]).to.deep.equal([[2, 3], 3]);
    list.clear();
    await list.appendAll([0, 5]);
    expect(list.values).to.deep.equal([5]);
  });

  it('leaves nothing pending for a row or a list that is deleted right after', async () => {
    const list = filling(Genlist);
    await list.appendAll(upTo(500));
    const last = list.at(-1);
    list.filter = (n) => n < 5;
    last.delete();
    expect(list.count).to.equal(499);
    list.delete();
    await settle();
  });
});

describe('genlist in node-efl/c', () => {
  function setUp(func) {
    const list = c.elm_genlist_add(filling(Genlist).window);
    list.window.content = list;
    c.evas_object_show(list);
    const itc = c.elm_genlist_item_class_new();
    itc.item_style = 'default';
    Object.assign(itc.func, { text_get: (value) => `n${value}` }, func);
    const append = (value, parent = null, select = null) =>
      c.elm_genlist_item_append(list, itc, value, parent, c.ELM_GENLIST_ITEM_NONE, select);
    return { list, itc, append };
  }

  it("gives the class's functions each item's data", async () => {
    const calls = [];
    const { list, itc, append } = setUp({ del: (value, obj) => calls.push(['del', value, obj]) });
    const item = append(7, null, (obj, it) => calls.push(['select', c.elm_object_item_data_get(it), obj]));
    c.elm_genlist_item_class_free(itc);
    await click(item);
    expect(c.elm_object_item_part_text_get(item, 'elm.text')).to.equal('n7');
    expect(c.elm_genlist_item_item_class_get(item)).to.equal(itc);
    c.elm_object_item_data_set(item, 8);
    c.elm_genlist_clear(list);
    expect(calls).to.deep.equal([
      ['select', 7, list],
      ['del', 8, list],
    ]);
  });

  it('changes the class, and asks for states and reusable contents', async () => {
    const asked = new Set();
    const { append } = setUp();
    const item = append(1);
    const func = {
      text_get: (_, __, part) => part,
      reusable_content_get: (_, __, part) => void asked.add(part),
    };
    await settle();
    c.elm_genlist_item_item_class_update(item, { item_style: 'double_label', func });
    await settle();
    expect(c.elm_object_item_part_text_get(item, 'elm.text.sub')).to.equal('elm.text.sub');
    expect(asked).to.include('elm.swallow.icon');
  });

  it('sorts, searches and filters by a key', () => {
    const { list, itc } = setUp({ filter_get: (value, _, key) => value >= key.least });
    for (const n of [3, 1, 2])
      c.elm_genlist_item_sorted_insert(list, itc, n, null, 0, (a, b) => a.data - b.data, null);
    expect(
      c.elm_genlist_search_by_text_item_get(list, null, 'elm.text', 'N3', c.ELM_GLOB_MATCH_NOCASE).data,
    ).to.equal(3);
    c.elm_genlist_filter_set(list, { least: 2 });
    expect(c.elm_genlist_filter_iterator_new(list).map(data)).to.deep.equal([2, 3]);
    expect(c.elm_genlist_filtered_items_count(list)).to.equal(2);
    c.elm_genlist_filter_set(list, null);
    expect(c.elm_genlist_first_item_get(list).data).to.equal(1);
  });

  it('refuses a bad class, and a neighbour with another parent', () => {
    const { list, itc, append } = setUp();
    const child = append(2, append(1));
    expect(() => c.elm_genlist_item_insert_before(list, itc, 3, null, child, 0, null)).to.throw(
      RangeError,
      'same parent',
    );
    expect(() => c.elm_genlist_item_append(list, { func: { del: 1 } }, 3, null, 0, null)).to.throw(
      TypeError,
      'itc.func.del',
    );
    expect(c.elm_genlist_items_count(list)).to.equal(2);
  });
});

describe('a Genlist that is given another scale', () => {
  it('draws its rows again, at the new size', async () => {
    const list = filling(Genlist, { itemText: String });
    await list.appendAll(upTo(3));
    await settle();
    const [, height] = c.elm_scroller_child_size_get(list);
    list.window.scale = 2;
    await settle();
    expect(list.realizedItems).to.have.length(3);
    expect(c.elm_scroller_child_size_get(list)[1]).to.be.closeTo(2 * height, 6);
  });
});

describe('a long Genlist', () => {
  for (const [change, make] of Object.entries({
    deleted: (row) => row.delete(),
    'moved to the end': c.elm_genlist_item_demote,
  })) {
    it(`leaves no gap where a row was ${change}`, async () => {
      const list = filling(Genlist, { itemText: String }, [200, 1100]);
      await list.appendAll(upTo(70));
      await settle();
      make(list.at(1));
      await settle();
      const places = list.realizedItems.map((row) => c.elm_object_item_track(row).geometry);
      expect(places).to.have.length.above(33);
      expect(places.map(([, y]) => y)).to.deep.equal(places.map(([, , , height], index) => index * height));
    });
  }
});
