import { expect } from 'chai';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { click, pressKey, screenshot, settle, type, waitFor } from 'node-efl/testing';
import { shownTexts } from '../support/shown-text.js';
import { filling, heard, texts } from './scene.js';

const byText = (a, b) => a.text.localeCompare(b.text);

describe('Toolbar', () => {
  it('gives onSelect the data of a first item that is selected as it is made', () => {
    const seen = [];
    filling(efl.Toolbar, { selectMode: 'always' }).append('a', {
      data: 1,
      onSelect: (item) => seen.push(item.data),
    });
    expect(seen).to.deep.equal([1]);
  });

  it('finds a label past an item that has none, and gives an item a menu', () => {
    const toolbar = filling(efl.Toolbar);
    c.elm_toolbar_item_append(toolbar, null, null, null);
    const item = toolbar.append('File', { hasMenu: true });
    expect(c.elm_toolbar_item_find_by_label(toolbar, 'File')).to.equal(item);
    expect(item.menu).to.be.instanceOf(efl.Menu);
  });

  it("switches an item's state, and refuses another item's", async () => {
    const toolbar = filling(efl.Toolbar);
    const [item, other] = [toolbar.append('Play'), toolbar.append('Stop')];
    const calls = [];
    const state = item.addState('Pause', { onSelect: (it) => calls.push(it) });
    item.set({ state, selected: true });
    expect([item.state, calls]).to.deep.equal([state, [item]]);
    await waitFor(() => item.text === 'Pause');
    expect(() => other.deleteState(state)).to.throw(RangeError, 'not added');
    item.deleteState(state);
    expect([item.state, state.deleted]).to.deep.equal([null, true]);
    await waitFor(() => item.text === 'Play');
  });
});

describe('List and Index', () => {
  it('insert in order', () => {
    const [list, index] = [filling(efl.List), filling(efl.Index)];
    for (const text of 'bca') {
      c.elm_list_item_sorted_insert(list, text, null, null, null, byText);
      c.elm_index_item_sorted_insert(index, text, null, byText).data = text.toUpperCase();
    }
    expect(texts(list.items)).to.deep.equal(['a', 'b', 'c']);
    expect(list.firstItem.next.text).to.equal('b');
    expect(c.elm_index_item_find(index, 'C').text).to.equal('c');
  });
});

describe('Menu', () => {
  it('has submenus and separators', () => {
    const menu = new efl.Menu(filling(efl.Box));
    expect(menu.appendSeparator()).to.equal(null);
    const parent = menu.append('Edit');
    const child = menu.append('Undo', { parent });
    const separator = menu.appendSeparator();
    expect([parent.children, menu.items]).to.deep.equal([[child], [parent, separator]]);
    expect(() => menu.append('x', { parent: separator })).to.throw(RangeError, 'separator');
    parent.clearChildren();
    expect(child.deleted).to.equal(true);
  });
});

describe('Hoversel', () => {
  it('can be closed and awaited', async () => {
    const hoversel = new efl.Hoversel(filling(efl.Box));
    const item = hoversel.append('a', { icon: 'home' });
    expect(c.elm_hoversel_item_icon_get(item)).to.deep.equal(['home', null, c.ELM_ICON_STANDARD]);
    hoversel.open();
    expect(hoversel.expanded).to.equal(true);
    await hoversel.close();
    expect(hoversel.expanded).to.equal(false);
  });
});

describe('Combobox', () => {
  it('narrows its choices as the user types, and takes the one that is pressed', async () => {
    const box = filling(efl.Box, { homogeneous: true });
    const combobox = new efl.Combobox(box, {
      choices: ['Lima', 'Oslo & <b>', 'Lisbon'],
      fill: [true, false],
      expand: true,
    });
    box.packEnd(combobox);
    const [selected, pressed] = [heard(combobox, 'item,selected'), heard(combobox, 'item,pressed')];
    await settle();
    combobox.focused = true;
    await pressKey(box.window, 'l');
    await waitFor(() => combobox.expanded);
    await pressKey(box.window, 'Down');
    expect(selected.at(-1)).to.equal('Oslo & <b>');
    await pressKey(box.window, 'o');
    await waitFor(() => combobox.expanded && selected.at(-1) === 'Oslo & <b>');
    await pressKey(box.window, 'Return');
    await waitFor(() => !combobox.expanded);
    expect([combobox.text, pressed]).to.deep.equal(['Oslo & <b>', ['Oslo & <b>']]);
  });

  it('stands for its list in node-efl/c', () => {
    const combobox = c.elm_combobox_add(filling(efl.Box));
    const itc = { item_style: 'default', func: { filter_get: (value, _, key) => value === key } };
    for (const value of 'ab') c.elm_genlist_item_append(combobox, itc, value, null, 0, null);
    c.elm_genlist_filter_set(combobox, 'b');
    expect(c.elm_genlist_filter_iterator_new(combobox).map((item) => item.data)).to.deep.equal(['b']);
  });
});

describe('Diskselector', () => {
  it('refuses a text that EFL has no room for', () => {
    const selector = filling(efl.Diskselector);
    const item = selector.append('a');
    expect(() => selector.append('x'.repeat(1001))).to.throw(RangeError, '1000 bytes');
    expect(() => (item.text = '<'.repeat(300))).to.throw(RangeError, '1000 bytes');
    expect(texts(selector.items)).to.deep.equal(['a']);
  });

  it('leaves the selection alone when another item is unselected', () => {
    const disk = filling(efl.Diskselector);
    const items = ['a', 'b', 'c'].map((text) => disk.append(text, { selected: text === 'b' }));
    expect(disk.selectedItem).to.equal(items[1]);
  });

  it('shows a long label in the middle', async () => {
    const disk = filling(efl.Diskselector, {}, [600, 200]);
    disk.append('More than ten letters');
    await settle();
    expect(shownTexts(disk)).to.deep.equal(['More than ten letters']);
  });

  it('dims the neighbours of an item that the program selects, and not that item', async () => {
    const disk = filling(efl.Diskselector, {}, [300, 40]);
    const items = Array.from({ length: 6 }, (_, index) => disk.append('MM', { selected: index === 3 }));
    /** The brightest pixel in each third. */
    const brightness = async () => {
      const { data, width } = await screenshot(disk);
      const thirds = [0, 0, 0];
      for (let at = 0; at < data.length / 4; at++) {
        const third = Math.floor((3 * (at % width)) / width);
        thirds[third] = Math.max(thirds[third], data[4 * at]);
      }
      return thirds.map((level) => (level > 128 ? 'bright' : 'dim'));
    };
    expect(await brightness()).to.deep.equal(['dim', 'bright', 'dim']);
    items[1].selected = true;
    expect(await brightness()).to.deep.equal(['dim', 'bright', 'dim']);
  });
});

describe('Flipselector', () => {
  it('shows text as it is, wraps around, and refuses what EFL would cut', async () => {
    const selector = filling(efl.Flipselector);
    const overflows = heard(selector, 'overflowed', () => true);
    const shown = () => c.elm_object_part_text_get(selector, 'elm.top');
    selector.append('a &lt; b');
    const last = selector.append('x');
    expect(shown()).to.equal('a &lt; b');
    last.text = '<&amp;>';
    selector.next();
    await waitFor(() => shown() === '<&amp;>');
    selector.next();
    expect(overflows).to.have.length(1);
    expect(() => selector.append('é'.repeat(26))).to.throw(RangeError, '50 bytes');
  });
});

describe('Multibuttonentry', () => {
  it('turns typed text into items, if the filters let it', async () => {
    const entry = filling(efl.Multibuttonentry);
    const added = heard(entry, 'item,added');
    const remove = entry.addFilter((text) => text.includes('&'));
    expect(entry.append('refused')).to.equal(null);
    await click(entry);
    await type(entry.entry, 'a&b\n');
    expect(added).to.deep.equal(['a&b']);
    remove();
    expect(entry.append('taken').text).to.equal('taken');
  });

  it('asks the later filters when one removes itself', () => {
    const entry = filling(efl.Multibuttonentry);
    const remove = entry.addFilter(() => (remove(), true));
    entry.addFilter((text) => text !== 'refused');
    expect([entry.append('refused'), entry.append('taken').text]).to.deep.equal([null, 'taken']);
  });

  it('removes a filter, and words the count of hidden items', async () => {
    const entry = filling(efl.Multibuttonentry);
    const refuse = () => false;
    c.elm_multibuttonentry_item_filter_prepend(entry, refuse);
    c.elm_multibuttonentry_item_filter_remove(entry, refuse);
    const counts = [];
    entry.countFormat = (count) => (counts.push(count), `${count} more`);
    for (let n = 0; n < 8; n++) entry.append('a rather long name');
    await settle();
    entry.expanded = false;
    await waitFor(() => counts.at(-1) > 0);
  });
});

describe('Slideshow', () => {
  it('makes only the slides near the current one', async () => {
    const show = filling(efl.Slideshow, { cacheBefore: 0, cacheAfter: 1 });
    const made = [];
    for (const n of [0, 1, 2, 3, 4]) show.append(() => (made.push(n), new efl.Label(show)), { data: n });
    const changed = heard(show, 'changed', (item) => item.data);
    show.next();
    await settle();
    expect([changed, made]).to.deep.equal([[1], [0, 1, 2]]);
    expect(show.currentItem.view).to.be.instanceOf(efl.Label);
    expect(show.transitions).to.include('fade');
    show.currentItem.delete();
    expect(show.currentItem.data).to.equal(2);
    show.clear();
    expect(show.count).to.equal(0);
  });

  it('sorts its slides, and reports a view that leaves the cache', async () => {
    const show = filling(efl.Slideshow, { cacheBefore: 0, cacheAfter: 0 });
    const dropped = [];
    const itc = { func: { get: () => new efl.Label(show), del: (n) => dropped.push(n) } };
    for (const n of [1, 3, 2]) c.elm_slideshow_item_sorted_insert(show, itc, n, (a, b) => a.data - b.data);
    expect(show.items.map((item) => item.data)).to.deep.equal([1, 2, 3]);
    show.next();
    show.next();
    await waitFor(() => dropped.includes(1));
  });
});

describe('an item', () => {
  it('takes a tooltip and a cursor, and gives them up for null', () => {
    const item = filling(efl.List).append('a', { tooltip: 'a < b', cursor: 'hand2' });
    expect(item).to.include({ tooltip: 'a < b', cursor: 'hand2' });
    expect(item.set({ tooltip: null, cursor: null })).to.include({ tooltip: null, cursor: null });
  });
});
