import { expect } from 'chai';
import { resultOf } from './isolated.js';

const HOLD = `efl.config.longPressTimeout = 0.01;
  const hold = async (x, y) => {
    await settle();
    c.evas_event_feed_mouse_move(win.canvas, x, y, 0);
    c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
    // Timers run in order.
    await new Promise((resolve) => c.ecore_timer_add(0.02, () => (resolve(), false)));
  };
  const letGo = () => c.evas_event_feed_mouse_up(win.canvas, 1, 0, 0);`;

describe('a gesture', () => {
  it('of holding a photo starts no drag, and ends as a click', async () => {
    const body = `${HOLD}
      const file = process.env.HOME + '/held.png';
      await screenshot(win, file);
      const photo = (win.content = new efl.Photo(win));
      c.elm_photo_file_set(photo, file);
      const heard = [];
      for (const name of ['drag,start', 'clicked']) photo.on(name, () => heard.push(name));
      await hold(100, 100);
      letGo();
      return heard;`;
    expect(await resultOf(body)).to.deep.equal(['clicked']);
  });

  const SHIFT_DOWN = `c.evas_key_modifier_on(win.canvas, 'Shift');
    c.evas_event_feed_key_down(win.canvas, 'Down', 'Down', null, null, 0);`;

  it('of Shift and Down passes over a disabled row that a filter hides', async () => {
    const body = `efl.config.selectItemOnFocus = false;
      const list = (win.content = new efl.Genlist(win));
      list.append(1, { disabled: true });
      list.append(2);
      list.filter = (number) => number > 1;
      await settle();
      list.focused = true;
      c.elm_object_item_focus_set(list.at(0), false);
      ${SHIFT_DOWN}
      return c.elm_object_focused_item_get(list).data;`;
    expect(await resultOf(body)).to.equal(2);
  });

  it('of Shift and Down stops at the end of a looping list whose first row cannot be selected', async () => {
    const body = `const list = (win.content = new efl.Genlist(win, { loopItems: true }));
      await list.appendAll(Array(30).keys());
      list.at(0).selectMode = 'none';
      await settle();
      list.at(-1).selected = true;
      c.elm_object_item_focus_set(list.at(-1), true);
      ${SHIFT_DOWN}
      return [list.selectedItem.data, list.loopItems];`;
    expect(await resultOf(body)).to.deep.equal([29, true]);
  });

  it('of any arrow comes back from a horizontal gengrid that loops', async () => {
    const body = `const grid = (win.content = new efl.Gengrid(win, { itemSize: [60, 60], horizontal: true, loopItems: true }));
      await grid.appendAll(Array(7).keys());
      await settle();
      return ['Left', 'Right', 'Up', 'Down'].map((key) => {
        c.elm_object_item_focus_set(grid.at(5), true);
        c.evas_event_feed_key_down(win.canvas, key, key, null, null, 0);
        return grid.loopItems;
      });`;
    expect(await resultOf(body)).to.deep.equal(Array(4).fill(true));
  });
});
