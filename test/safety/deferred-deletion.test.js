import { once } from 'node:events';
import { expect } from 'chai';
import {
  Box,
  Button,
  Entry,
  Gengrid,
  Frame,
  Genlist,
  Label,
  Naviframe,
  Rectangle,
  Slider,
  Transit,
  Window,
} from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts, settle } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';

/** Runs `action` with EFL's frames on the stack, and gives its result. */
function inCallback(win, action) {
  const trigger = new Rectangle(win);
  let result;
  trigger.on('move', () => (result = action())).move(1, 1);
  trigger.delete();
  return result;
}

describe('a deletion from inside a callback', () => {
  let win, box, order;
  const named = (name, object) => object.on('del', () => order.push(name));

  function fill() {
    box = win.content = named('box', new Box(win));
    const frame = named('frame', new Frame(box));
    frame.content = named('label', new Label(frame));
    box.packEnd(frame);
    box.packEnd(named('button', new Button(box)));
    return frame;
  }

  beforeEach(() => {
    win = new Window({ size: [200, 200], visible: true });
    order = [];
  });

  const deletions = {
    'delete()': () => box.delete(),
    'clear()': () => box.clear(),
    'new content': (frame) => (frame.content = new Label(frame)),
  };
  for (const [name, remove] of Object.entries(deletions)) {
    it(`by ${name} sends the same del signals as outside one, before it returns`, () => {
      remove(fill());
      const outside = order.splice(0);
      box.delete();
      order = [];
      const frame = fill();
      expect(inCallback(win, () => (remove(frame), [...order])))
        .to.deep.equal(outside)
        .and.include('label');
    });
  }

  it('takes the object out of all that JavaScript can see', () => {
    const frame = fill();
    const label = frame.content;
    const seen = inCallback(win, () => {
      label.delete();
      const content = frame.content;
      frame.delete();
      return [label.deleted, content, box.children.length];
    });
    expect(seen).to.deep.equal([true, null, 1]);
  });

  it('ends all that is in a window, and leaves nothing behind', () => {
    const { handles } = resourceCounts();
    const other = new Window();
    const objects = [new Rectangle(other), new Button(other), other.canvas];
    expect(inCallback(win, () => (other.delete(), objects.map(({ deleted }) => deleted)))).to.deep.equal([
      true,
      true,
      true,
    ]);
    expect(resourceCounts().handles).to.be.at.most(handles + 1);
  });

  it('spares a child that a del listener moves elsewhere', () => {
    const frame = fill();
    const [label, refuge] = [frame.content, new Frame(win)];
    frame.on('del', () => (refuge.content = c.elm_object_content_unset(frame)));
    inCallback(win, () => frame.delete());
    expect([label.deleted, refuge.content]).to.deep.equal([false, label]);
  });

  it("ends a page's content with the page, unless content is preserved", () => {
    const pages = (win.content = new Naviframe(win));
    const gone = [false, true].map((preserved) => {
      const label = new Label(pages);
      c.elm_naviframe_content_preserve_on_pop_set(pages, preserved);
      pages.push(label);
      return inCallback(win, () => (c.elm_naviframe_item_pop(pages), label.deleted));
    });
    expect(gone).to.deep.equal([true, false]);
  });

  it('waits with a row whose content is calling back', async () => {
    const sliders = [];
    const list = (win.content = new Genlist(win, {
      itemStyle: 'full',
      itemContent: () => sliders[sliders.push(new Slider(list)) - 1],
    }));
    const row = list.append('Row');
    await settle();
    const slider = sliders.at(-1);
    let during;
    slider.once('hide', () => (row.delete(), (during = row.deleted))).hide();
    await settle();
    expect([during, row.deleted]).to.deep.equal([false, true]);
  });

  it('ends a chained transit that was about to start', async () => {
    const [first, second, third] = [0, 1, 2].map(() => new Transit());
    let frames = 0;
    c.elm_transit_effect_add(first, () => {});
    c.elm_transit_effect_add(second, () => third.delete());
    c.elm_transit_effect_add(third, () => frames++);
    for (const next of [second, third]) c.elm_transit_chain_transit_add(first, next);
    const ended = once(second, 'del');
    c.elm_transit_go(first);
    await ended;
    expect([third.deleted, frames]).to.deep.equal([true, 0]);
  });
});

describe('a change that EFL could not bear from a callback', () => {
  let win;
  beforeEach(() => (win = new Window({ size: [200, 200], visible: true })));

  async function expectRefusal(provoke, activity) {
    const [error] = await uncaughtDuring(async () => (provoke(), await settle()));
    expect(
      expectEflError(() => {
        throw error;
      }, 'ERR_EFL_INVALID_STATE').message,
    ).to.include(activity);
  }

  it('is refused while an entry asks for an item', async () => {
    const entry = (win.content = new Entry(win));
    c.elm_entry_item_provider_append(entry, () => void (entry.text = 'Other'));
    await expectRefusal(() => (entry.markup = 'A<item absize=9x9 href=a></item>'), "its text's items");
    expect(entry.text).to.match(/^A/);
  });

  it('is refused while a box lays out the object whose callback it is', async () => {
    const box = (win.content = new Box(win));
    const grid = new Gengrid(box, { itemSize: [50, 50], minSize: [100, 100] });
    box.packEnd(grid);
    grid.once('realized', () => box.unpack(grid));
    await expectRefusal(() => grid.append('Row'), 'placing its children');
    expect(box.children).to.deep.equal([grid]);
  });
});
