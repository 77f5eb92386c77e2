import { expect } from 'chai';
import { acceptDrops, app, Button, Label, List, startDrag, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { xdotool } from '../support/x11.js';

/** Wiggles the real pointer at a point until `done` says so. */
async function hoverUntil(x, y, done) {
  for (let step = 0; step < 200 && !done(); step++) await xdotool('mousemove', x + (step % 2), y);
}

describe('drag and drop', () => {
  let win;
  beforeEach(() => (win = new Window({ geometry: [0, 0, 400, 200], visible: true })));
  afterEach(() => xdotool('mouseup', 1, 'mousemove', 1000, 900));

  it('carries text from a widget to a target', async () => {
    const source = new Button(win, { geometry: [0, 0, 100, 100] });
    const target = new Button(win, { geometry: [200, 0, 200, 200] });
    const seen = new Set();
    const dropped = new Promise((onDrop) =>
      acceptDrops(target, { onEnter: () => seen.add('enter'), onMove: () => seen.add('move'), onDrop }),
    );
    acceptDrops(target, { onEnter: () => seen.add('stopped'), onDrop() {} })();
    const icon = (parent) => new Label(parent, { text: 'Note', size: [40, 20] });
    const taken = new Promise((resolve) =>
      source.once('mouse,down', () => resolve(startDrag(source, 'é <b>', { icon }))),
    );
    await settle();
    await xdotool('mousemove', 50, 50, 'mousedown', 1);
    await hoverUntil(300, 100, () => seen.has('move'));
    await xdotool('mouseup', 1);
    const drop = await dropped;
    expect(drop).to.include({ text: 'é <b>', action: 'copy', y: 100 });
    expect(drop.x).to.be.within(100, 101);
    expect(await taken).to.equal(true);
    expect([...seen]).to.deep.equal(['enter', 'move']);
    expect(app.windows).to.deep.equal([win]);
  });

  it('carries an item of a list to another', async () => {
    const [from, to] = [0, 200].map((x) => new List(win, { geometry: [x, 0, 200, 200] }));
    const [, place] = [from, to].map((list) => c.elm_list_item_append(list, 'Row', null, null, null));
    [from, to].forEach((list) => c.elm_list_go(list));
    const itemAt = (list, x, y) => [c.elm_list_at_xy_item_get(list, x, y)[0], 0, 0];
    let over;
    const started = new Promise((dragstart) =>
      c.elm_drag_item_container_add(from, 0, 0.01, itemAt, (_, item) => ({
        format: c.ELM_SEL_FORMAT_TEXT,
        data: item.text,
        dragstart,
      })),
    );
    const dropped = new Promise((resolve) => {
      const drop = (_, item, { data }) => resolve([item, String(data)]);
      c.elm_drop_item_container_add(
        to,
        c.ELM_SEL_FORMAT_TEXT,
        itemAt,
        null,
        null,
        (_, it) => (over = it),
        drop,
      );
    });
    await settle();
    await xdotool('mousemove', 50, 10, 'mousedown', 1);
    await started;
    await hoverUntil(300, 10, () => over);
    await xdotool('mouseup', 1);
    expect(await dropped).to.deep.equal([place, 'Row']);
    expect([c.elm_drag_item_container_del(from), c.elm_drop_item_container_del(to)]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('reports a drag that is cancelled', async () => {
    const source = new Button(win);
    await settle();
    const taken = startDrag(source, 'text');
    c.elm_drag_cancel(source);
    expect(await taken).to.equal(false);
  });

  it('ends a drag whose window closes', async () => {
    const source = new Button(win);
    await settle();
    const taken = startDrag(source, 'text');
    expect(() => startDrag(source, 'more')).to.throw('under way');
    win.delete();
    await xdotool('mousemove', 20, 20, 'click', 1);
    expect(await taken).to.equal(false);
  });

  it('refuses a drag with no format', () => {
    expect(() => c.elm_drag_start(win, 0, 'text', c.ELM_XDND_ACTION_COPY)).to.throw(RangeError);
  });
});
