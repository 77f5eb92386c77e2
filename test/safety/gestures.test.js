import { expect } from 'chai';
import { resultOf } from './isolated.js';

const HOLD = `efl.config.longPressTimeout = 0.01;
  const afterTimersOf = (seconds) => new Promise((resolve) => c.ecore_timer_add(2 * seconds, () => (resolve(), false)));
  const hold = async (x, y, meanwhile) => {
    await settle();
    c.evas_event_feed_mouse_move(win.canvas, x, y, 0);
    c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
    meanwhile?.();
    await afterTimersOf(0.01);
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

  it("of an arrow leaves a horizontal gengrid's looping to its listeners", async () => {
    const body = `const grid = (win.content = new efl.Gengrid(win, { itemSize: [60, 60], horizontal: true, loopItems: true }));
      await grid.appendAll(Array(7).keys());
      await settle();
      c.elm_object_item_focus_set(grid.at(0), true);
      const seen = [];
      grid.once('item,focused', () => (seen.push(grid.loopItems), (grid.loopItems = false)));
      c.evas_event_feed_key_down(win.canvas, 'Down', 'Down', null, null, 0);
      return [...seen, grid.loopItems];`;
    expect(await resultOf(body)).to.deep.equal([true, false]);
  });

  for (const [name, signal] of Object.entries({
    Toolbar: 'longpressed',
    Multibuttonentry: 'item,longpressed',
  })) {
    it(`of holding an item of a ${name} that is then deleted is no long press`, async () => {
      const body = `${HOLD}
        const widget = (win.content = new efl.${name}(win));
        const item = widget.append('One');
        let heard = 0;
        widget.on('${signal}', () => heard++);
        await settle();
        const [x, y, width, height] = within(widget).findLast((each) => each.text === 'One').geometry;
        // Eo keeps the first few freed objects of a class for reuse.
        const remove = () => [...Array.from({ length: 12 }, () => widget.append('More')), item].forEach((each) => each.delete());
        for (const meanwhile of [undefined, remove]) {
          await hold(x + width / 2, y + height / 2, meanwhile);
          letGo();
        }
        return [item.deleted, heard];`;
      expect(await resultOf(body)).to.deep.equal([true, 1]);
    });
  }

  for (const [ending, left] of Object.entries({
    'bar.delete()': 0,
    'items[1].delete()': 2,
    'items[0].delete()': 2,
    "bar.append('Late')": 4,
    "c.evas_event_freeze(win.canvas); letGo(); c.evas_event_thaw(win.canvas); useUpSpares(() => bar.append('Spare')); items[0].delete()": 2,
  })) {
    it(`of dragging an item along a toolbar bears ${ending}`, async () => {
      const body = `${HOLD}
        const bar = (win.content = new efl.Toolbar(win, { reorderable: true, shrinkMode: 'expand' }));
        const items = ['A', 'B', 'C'].map((text) => bar.append(text));
        await settle();
        const middleOf = (item) => (([x, , width]) => x + width / 2)(c.elm_toolbar_item_object_get(item).geometry);
        const [first, second, last] = items.map(middleOf);
        await hold(first, 10);
        c.evas_event_feed_mouse_move(win.canvas, second, 10, 0);
        ${ending};
        for (const x of [last, 199, 1]) c.evas_event_feed_mouse_move(win.canvas, x, 10, 0);
        letGo();
        await afterTimersOf(0.2);
        return bar.deleted ? 0 : bar.items.length;`;
      expect(await resultOf(body)).to.equal(left);
    });
  }

  it('of clicking a hoversel just as it has closed opens it again', async () => {
    const body = `const choice = (win.content = new efl.Hoversel(win));
      choice.append('One');
      c.elm_hoversel_hover_begin(choice);
      await settle();
      const hover = c.evas_object_top_at_xy_get(win.canvas, 100, 100, true, true);
      hover.on('del', () => c.elm_object_signal_emit(choice, 'elm,action,click', 'elm'));
      c.elm_hoversel_hover_end(choice);
      await new Promise((resolve) => choice.once('dismissed', resolve));
      await settle();
      return [hover.deleted, c.elm_hoversel_expanded_get(choice), c.evas_object_top_at_xy_get(win.canvas, 100, 100, true, true).constructor.name];`;
    expect(await resultOf(body)).to.deep.equal([true, true, 'Hover']);
  });

  it("of the wheel over a window's own member is heard once", async () => {
    const body = `const button = new efl.Button(win, { size: [200, 200] });
      await settle();
      let heard = 0;
      win.on('mouse,wheel', () => heard++);
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, 50, 50, 0);
      c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
      c.evas_object_smart_member_add(button, win);
      c.evas_event_feed_mouse_wheel(win.canvas, 0, 1, 0);
      return heard;`;
    expect(await resultOf(body)).to.equal(1);
  });

  it('lifts each finger once in a cancel, though a listener lifts the others', async () => {
    const body = `const pad = new efl.Rectangle(win, { size: [200, 200] });
      const touch = (finger) => [win.canvas, finger, 9, 9, 1, 1, 1, 1, 0, 9, 9, 0, 0];
      c.evas_event_feed_mouse_move(win.canvas, 9, 9, 0);
      for (const finger of [1, 2, 3]) c.evas_event_feed_multi_down(...touch(finger));
      let lifts = 0;
      c.evas_object_event_callback_add(pad, c.EVAS_CALLBACK_MULTI_UP, () => {
        if (lifts++ === 0) for (const finger of [2, 3]) c.evas_event_feed_multi_up(...touch(finger));
      });
      c.evas_event_feed_mouse_cancel(win.canvas, 0);
      return [lifts, c.evas_touch_point_list_count(win.canvas)];`;
    expect(await resultOf(body)).to.deep.equal([3, 0]);
  });

  it("lets go of a genlist's dragged row when the list stops being reorderable", async () => {
    const body = `${HOLD}
      const list = (win.content = new efl.Genlist(win, { reorderable: true }));
      const rows = [0, 1, 2].map((data) => list.append(data));
      await hold(50, 10);
      list.reorderable = false;
      c.evas_event_feed_mouse_move(win.canvas, 50, 40, 0);
      rows[0].delete();
      await settle();
      return [list.count, c.evas_pointer_button_down_mask_get(win.canvas)];`;
    expect(await resultOf(body)).to.deep.equal([2, 0]);
  });

  it("moves a gengrid's item by a key only once its items are numbered anew", async () => {
    const body = `const grid = (win.content = new efl.Gengrid(win, { itemSize: [60, 60] }));
      const items = Array.from({ length: 9 }, (_, data) => grid.append(data));
      await settle();
      c.elm_object_item_focus_set(items[0], true);
      c.elm_gengrid_reorder_mode_start(grid, c.ECORE_POS_MAP_LINEAR);
      let starts = 0;
      grid.on('item,reorder,anim,start', () => (starts++, c.elm_gengrid_reorder_type_set(grid, c.ELM_GENGRID_REORDER_TYPE_SWAP)));
      const press = () => (c.evas_event_feed_key_down(win.canvas, 'Down', 'Down', null, null, 0), starts);
      items[1].delete();
      const early = press();
      await settle();
      return [early, press()];`;
    expect(await resultOf(body, { ELM_ENGINE: 'buffer' })).to.deep.equal([0, 1]);
  });

  it('of dragging a Photocam survives a move that a listener feeds', async () => {
    const body = `const file = process.env.HOME + '/dragged.png';
      await screenshot(win, file);
      efl.config.thumbScrollEnabled = true;
      const photo = (win.content = new efl.Photocam(win));
      c.elm_photocam_file_set(photo, file);
      await settle();
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, 50, 50, 0);
      c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
      photo.once('mouse,move', () => c.evas_event_feed_mouse_move(win.canvas, 70, 50, 0));
      c.evas_event_feed_mouse_move(win.canvas, 60, 50, 0);
      return c.evas_pointer_canvas_xy_get(win.canvas);`;
    expect(await resultOf(body)).to.deep.equal([70, 50]);
  });

  it('of the wheel scrolls, though a listener feeds a turn that the scroller ignores', async () => {
    const body = `const list = (win.content = new efl.List(win));
      for (let row = 0; row < 50; row++) list.append('Row');
      await settle();
      list.once('mouse,wheel', () => {
        c.evas_key_modifier_on(win.canvas, 'Control');
        c.evas_event_feed_mouse_wheel(win.canvas, 0, -1, 0);
        c.evas_key_modifier_off(win.canvas, 'Control');
      });
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, 50, 50, 0);
      c.evas_event_feed_mouse_wheel(win.canvas, 0, 1, 0);
      await settle();
      return c.elm_scroller_region_get(list)[1] > 0;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('that fails does not repeat a key that was taken', async () => {
    const body = `const entry = (win.content = new efl.Entry(win));
      const layer = c.elm_gesture_layer_add(win);
      c.elm_gesture_layer_attach(layer, entry);
      c.elm_gesture_layer_hold_events_set(layer, true);
      c.elm_gesture_layer_cb_set(layer, c.ELM_GESTURE_N_TAPS, c.ELM_GESTURE_STATE_END, () => 0);
      entry.focused = true;
      await settle();
      const keys = [];
      entry.on('key,down', ({ key }) => keys.push(key));
      c.evas_event_feed_key_down(win.canvas, 'a', 'a', 'a', null, 0);
      layer.delete();
      return keys;`;
    expect(await resultOf(body)).to.deep.equal(['a']);
  });

  it('of holding a colour ends with its palette', async () => {
    const body = `${HOLD}
      const selector = (win.content = new efl.Colorselector(win));
      c.elm_colorselector_mode_set(selector, c.ELM_COLORSELECTOR_PALETTE);
      c.elm_colorselector_palette_clear(selector);
      // Eo keeps the first few freed objects of a class for reuse.
      const colour = Array.from({ length: 12 }, () => c.elm_colorselector_palette_color_add(selector, 9, 9, 9, 255)).at(-1);
      await settle();
      let held = 0;
      selector.on('color,item,longpressed', () => held++);
      const [x, y, width, height] = c.elm_object_item_track(colour).geometry;
      c.elm_object_item_untrack(colour);
      c.evas_event_feed_mouse_in(win.canvas, 0);
      await hold(x + width / 2, y + height / 2);
      letGo();
      await hold(x + width / 2, y + height / 2, () => c.elm_colorselector_palette_clear(selector));
      return held;`;
    expect(await resultOf(body)).to.equal(1);
  });
});
