import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('a genlist that is at work on a row', () => {
  it('takes rows between others from a `realized` listener', async () => {
    const body = `const list = (win.content = new efl.Genlist(win));
      c.elm_genlist_block_count_set(list, 16);
      const first = list.append(0);
      await settle();
      list.on('realized', (row) => {
        while (row.data === 1 && list.count < 40) list.insertAfter(first, list.count);
      });
      list.append(1);
      await settle();
      return [list.count, list.at(1).data, list.at(-1).data, c.elm_genlist_block_count_get(list)];`;
    expect(await resultOf(body)).to.deep.equal([40, 39, 1, 16]);
  });

  for (const signal of ['del', 'hide']) {
    it(`refuses a row from the \`${signal}\` listener of content that it drops, and takes it after`, async () => {
      const body = `const codes = new Set();
        const itemContent = () => new efl.Check(list).once('${signal}', () => codes.add(codeOf(() => list.append('new'))));
        const list = (win.content = new efl.Genlist(win, { itemContent }));
        const row = list.append('old');
        await settle();
        row.update();
        await settle();
        list.itemContent = null;
        return [codes.has('ERR_EFL_INVALID_STATE'), list.append('last').data];`;
      expect(await resultOf(body)).to.deep.equal([true, 'last']);
    });
  }
});

describe('a gengrid that drops content', () => {
  it("is cleared after that, if the content's listener asks", async () => {
    const body = `const itemContent = () => new efl.Check(grid).on('del', () => grid.deleted || grid.clear());
      const grid = (win.content = new efl.Gengrid(win, { itemSize: [60, 60], itemContent }));
      await grid.appendAll([1, 2]);
      await settle();
      grid.update();
      await settle();
      return grid.count;`;
    expect(await resultOf(body)).to.equal(0);
  });
});

describe('a list whose row is taking the focus', () => {
  for (const name of ['Genlist', 'Gengrid', 'List', 'Toolbar']) {
    it(`is cleared after that, if the widget that loses it asks: ${name}`, async () => {
      const body = `const [button, list] = [new efl.Button(win, { size: [50, 50] }), (win.content = new efl.${name}(win))];
        const rows = ['One', 'Two'].map((text) => list.append(text));
        await settle();
        button.focused = true;
        let meanwhile;
        button.once('unfocused', () => (rows.forEach((row) => row.delete()), (meanwhile = rows[1].deleted)));
        c.elm_object_item_focus_set(rows[1], true);
        await settle();
        return [meanwhile, rows[1].deleted];`;
      expect(await resultOf(body)).to.deep.equal([false, true]);
    });
  }
});

describe("a genlist's row", () => {
  for (const size of [0, 200]) {
    it(`can be moved twice and deleted in one turn, in a list ${size} wide whose rows differ`, async () => {
      const body = `const list = new efl.Genlist(win, { homogeneous: false, size: [${size}, ${size}] });
        await list.appendAll(Array(100).keys());
        await settle();
        for (const row of Array.from({ length: 30 }, (_, at) => list.at(at))) {
          row.moveToEnd();
          row.moveToStart();
          if (row.data > 0) row.delete();
        }
        list.size = [200, 200];
        await settle();
        return [c.elm_genlist_items_count(list), c.elm_genlist_realized_items_get(list).slice(0, 2).map((row) => row.data)];`;
      expect(await resultOf(body)).to.deep.equal([71, [0, 30]]);
    });
  }

  it('unselects several rows to decorate one', async () => {
    const body = `const list = (win.content = c.elm_genlist_add(win));
      c.elm_genlist_multi_select_set(list, true);
      const kind = { item_style: 'default', decorate_item_style: 'mode', func: {} };
      const rows = [0, 1, 2].map((data) => c.elm_genlist_item_append(list, kind, data, null, 0, null));
      list.show();
      await settle();
      for (const row of rows) c.elm_genlist_item_selected_set(row, true);
      c.elm_genlist_item_decorate_mode_set(rows[1], 'slide', true);
      return [c.elm_genlist_selected_items_get(list).length, c.elm_genlist_decorated_item_get(list) === rows[1], c.elm_genlist_multi_select_get(list)];`;
    expect(await resultOf(body)).to.deep.equal([0, true, true]);
  });

  it('is cleared while a row whose content was taken has the focus', async () => {
    const body = `const list = c.elm_genlist_add(win).set({ geometry: [0, 0, 130, 130], visible: true });
      const kind = { item_style: 'default', func: { text_get: () => 'Row', content_get: () => c.elm_check_add(list) } };
      const rows = [1, 0].map((type) => c.elm_genlist_item_append(list, kind, 1, null, type, null));
      list.focused = true;
      await settle();
      c.evas_event_feed_key_down(win.canvas, 'Home', 'Home', null, null, 0);
      await settle();
      c.elm_object_item_disabled_set(rows[1], false);
      c.elm_genlist_item_all_contents_unset(rows[1]);
      c.elm_genlist_item_append(list, kind, 1, null, 1, null);
      const [x, y] = [28, 99];
      c.evas_event_feed_mouse_move(win.canvas, x, y, 0);
      c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
      c.elm_genlist_clear(list);
      return c.elm_genlist_items_count(list);`;
    expect(await resultOf(body)).to.equal(0);
  });
});
