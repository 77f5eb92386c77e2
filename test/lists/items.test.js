// What every widget with plain items does alike.
import { expect } from 'chai';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { click, hover, settle, waitFor } from 'node-efl/testing';
import { filling, HARD_TEXT, texts } from './scene.js';

const select = (item) => void (item.selected = true);
const opened = (open) => async (item) => {
  open(item.widget);
  await click(item);
};
// An index takes presses only in a strip at its edge.
async function clickAtEdge(item) {
  await settle();
  const [width, height] = c.elm_object_item_track(item).size;
  c.elm_object_item_untrack(item);
  await click(item, { force: true, position: [width - 5, height / 2] });
}
const WIDGETS = {
  Toolbar: { choose: click, signal: 'selected' },
  List: { choose: click, signal: 'selected' },
  Menu: { choose: opened((menu) => menu.openAt(10, 10)) },
  Index: {
    choose: clickAtEdge,
    signal: 'selected',
    props: { autoHide: false },
  },
  Hoversel: {
    choose: opened((hoversel) => hoversel.open()),
    signal: 'selected',
    props: { autoUpdate: true },
  },
  Diskselector: { choose: click, signal: 'clicked' },
  Flipselector: { choose: select, signal: 'selected' },
  Multibuttonentry: { choose: click, signal: 'item,clicked' },
  SegmentControl: { choose: click, signal: 'changed' },
};

function make(name, props) {
  const box = filling(efl.Box);
  const widget = new efl[name](box, props);
  if (name === 'Menu') return widget;
  box.packEnd(widget.set({ expand: name !== 'Hoversel', fill: true }));
  return widget;
}

for (const [name, { choose, signal, props }] of Object.entries(WIDGETS)) {
  describe(`the items of a ${name}`, () => {
    it('have plain text and data, and their own class', () => {
      const widget = make(name, props);
      const item = widget.append(HARD_TEXT, { data: WIDGETS });
      widget.append('second');
      expect(item).to.be.instanceOf(efl[`${name}Item`]);
      expect(texts(widget.items)).to.deep.equal([HARD_TEXT, 'second']);
      expect([item.widget, c.elm_object_item_data_get(item)]).to.deep.equal([widget, WIDGETS]);
      if (name !== 'Index') expect(item.set({ text: 'x < y' }).text).to.equal('x < y');
      expect(() => widget.append('a\0b')).to.throw(TypeError, 'NUL');
      expect(() => widget.append('x', { dta: 1 })).to.throw(TypeError, 'dta');
      expect(widget.items).to.have.length(2);
    });

    it('all go when the widget is cleared', () => {
      const widget = make(name, props);
      const items = ['a', 'b', 'c'].map((text) => widget.append(text));
      if (widget.clear) widget.clear();
      else items.forEach((item) => item.delete());
      expect([items.filter((item) => !item.deleted), widget.items]).to.deep.equal([[], []]);
    });

    it('survive their widget being deleted from onSelect', async () => {
      const widget = make(name, props);
      widget.append('one');
      const item = widget.append('two', { onSelect: () => widget.delete() });
      await choose(item);
      await waitFor(() => item.deleted);
      await settle();
    });

    it('tell onSelect and the signal when they are chosen', async () => {
      const widget = make(name, props);
      const calls = new Set();
      widget.append('one');
      const item = widget.append('two', { onSelect: (chosen) => calls.add(`own ${chosen.text}`) });
      if (signal) widget.on(signal, (chosen) => calls.add(`signal ${chosen.text}`));
      await choose(item);
      await waitFor(() =>
        expect([...calls]).to.include.members(signal ? ['own two', 'signal two'] : ['own two']),
      );
    });

    it('can be replaced from onSelect', async () => {
      const widget = make(name, props);
      widget.append('one');
      const onSelect = () => {
        if (widget.clear) widget.clear();
        else widget.items.forEach((item) => item.delete());
        widget.append('new');
      };
      await choose(widget.append('two', { onSelect }));
      await waitFor(() => expect(texts(widget.items)).to.deep.equal(['new']));
      await settle();
    });

    it('survive their widget being deleted just after a choice', async () => {
      const widget = make(name, props);
      widget.append('one');
      const item = widget.append('two', { onSelect: () => queueMicrotask(() => widget.delete()) });
      await choose(item);
      await waitFor(() => item.deleted);
      await settle();
    });
  });
}

describe('an item', () => {
  it('cannot be the neighbour in another widget, or hold its own widget', () => {
    for (const name of ['Toolbar', 'List', 'Index', 'Multibuttonentry']) {
      const foreign = make(name).append('x');
      expect(() => make(name).insertBefore(foreign, 'y'), name).to.throw(RangeError, 'another widget');
    }
    const list = make('List');
    expect(() => (list.append('x').content = list)).to.throw(RangeError, 'inside itself');
  });

  it('calls its delete callback while its data can be read', () => {
    const list = make('List');
    const item = list.append('x', { data: 5 });
    const calls = [];
    c.elm_object_item_del_cb_set(item, () => calls.push('replaced'));
    c.elm_object_item_del_cb_set(item, (obj, it) => calls.push(obj, c.elm_object_item_data_get(it)));
    c.elm_list_clear(list);
    expect(calls).to.deep.equal([list, 5]);
  });

  it('removes the very signal callback that is named', async () => {
    const item = make('Toolbar').append('x');
    const calls = [];
    const [first, second] = ['first', 'second'].map(
      (name) => (it, emission) => calls.push([name, it, emission]),
    );
    for (const func of [first, second]) c.elm_object_item_signal_callback_add(item, 'ping', '*', func);
    c.elm_object_item_signal_callback_del(item, 'ping', '*', second);
    item.signalEmit('ping', 'test');
    await settle();
    expect(calls).to.deep.equal([['first', item, 'ping']]);
  });

  it('asks for the content of its tooltip', async () => {
    const item = make('Toolbar').append('x');
    const asked = [];
    c.elm_object_item_tooltip_content_cb_set(
      item,
      (_, tooltip, it) => (asked.push(it), new efl.Label(tooltip)),
    );
    const delay = c.elm_config_tooltip_delay_get();
    c.elm_config_tooltip_delay_set(0.01);
    await hover(item);
    await waitFor(() => asked[0] === item);
    c.elm_config_tooltip_delay_set(delay);
  });

  it("shows a segment's new icon, and gives its room back", async () => {
    const control = make('SegmentControl');
    const item = control.append('Day');
    const icon = new efl.Icon(control, { standard: 'home' });
    const textStart = () => c.edje_object_part_geometry_get(item.view, 'elm.text')[1];
    await settle();
    const bare = textStart();
    item.setPartContent('icon', icon);
    await settle();
    expect(c.evas_object_smart_parent_get(icon)).to.equal(item.view);
    expect(icon.size[0]).to.be.above(0);
    expect(textStart()).to.be.above(bare);
    item.setPartContent('icon', null);
    await settle();
    expect([icon.deleted, textStart()]).to.deep.equal([true, bare]);
  });

  it('keeps its links for the focus and the screen reader', () => {
    const list = make('List');
    const [item, other] = [list.append('a'), list.append('b')];
    const button = new efl.Button(list);
    c.elm_object_item_focus_next_item_set(item, other, c.ELM_FOCUS_UP);
    c.elm_object_item_access_order_set(item, [button]);
    expect(c.elm_object_item_focus_next_item_get(item, c.ELM_FOCUS_UP)).to.equal(other);
    expect(c.elm_object_item_access_order_get(item)).to.deep.equal([button]);
    button.delete();
    expect(c.elm_object_item_access_order_get(item)).to.deep.equal([]);
  });
});
