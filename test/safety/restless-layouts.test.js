import { expect } from 'chai';
import { Box, Frame, Label, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { runProgram } from '../support/program.js';
import { resultOf } from './isolated.js';

describe('a layout', () => {
  it('that EFL itself keeps undoing is given up long before Evas would', async () => {
    const body = `const list = new efl.List(win, { size: [100, 100], visible: true });
      const icon = new efl.Scroller(win);
      let changes = 0;
      icon.on('hints,changed', () => changes++);
      c.elm_list_item_append(list, 'Row', icon, null, null);
      c.elm_list_go(list);
      win.canvas.recalculate();
      return changes;`;
    expect(await resultOf(body)).to.be.within(16, 500);
  });

  it('that an interceptor keeps undoing is given up after a few rounds, and works again afterwards', async () => {
    const { stdout, stderr } = await runProgram(`
      import { Box, Rectangle, Window } from 'node-efl';
      import * as c from 'node-efl/c';
      import { settle } from 'node-efl/testing';
      const win = new Window({ size: [200, 200], visible: true });
      const box = (win.content = new Box(win));
      const child = new Rectangle(win, { minSize: [10, 10] });
      box.packEnd(child);
      await settle();
      let rounds = 0;
      const contradict = () => (rounds++, (child.minSize = [10, child.size[1] === 20 ? 30 : 20]));
      c.evas_object_intercept_resize_callback_add(child, (_, ...size) => (child.resize(...size), contradict()));
      contradict();
      await new Promise((resolve) => c.evas_event_callback_add(win.canvas, c.EVAS_CALLBACK_RENDER_POST, resolve));
      c.evas_object_intercept_resize_callback_del(child);
      child.minSize = [40, 40];
      await settle();
      console.log(JSON.stringify({ rounds, size: child.size }));
      win.delete();`);
    const { rounds, size } = JSON.parse(stdout);
    expect(rounds, stderr).to.be.within(16, 200);
    expect(size).to.deep.equal([40, 40]);
  });

  it('that is only deep, or wide, is carried through', async () => {
    const win = new Window({ size: [200, 200], visible: true });
    const row = new Box(win, { horizontal: true });
    let outer = row;
    for (let level = 0; level < 30; level++) outer = new Frame(win, { content: outer });
    const minWidth = () => c.evas_object_size_hint_min_get(outer)[0];
    const fill = async (make) => {
      row.clear();
      for (let count = 0; count < 100; count++) row.packEnd(make());
      await settle();
      return minWidth() - c.evas_object_size_hint_min_get(row)[0];
    };
    const margins = await fill(() => new Rectangle(win, { minSize: [3, 3] }));
    expect(margins).to.be.above(0);
    expect(await fill(() => new Label(win, { text: 'Wider' }))).to.equal(margins);
  });

  it('ends for a narrow line that starts with spaces and a joiner', async () => {
    const body = `const label = new efl.Label(win, { text: ' \\u200d \\u202ea\\t', lineWrap: 'word', size: [1, 50] });
      await settle();
      return label.text.length;`;
    expect(await resultOf(body)).to.equal(6);
  });
});
