// Calls that are harmless alone, and crash or hang EFL in this order.
import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('sequences that would crash EFL', () => {
  it('keeps the row of a list or a ctxpopup whose icon is replaced', async () => {
    const body = `const [list, menu] = [new efl.List(win), new efl.Ctxpopup(win)];
      const icons = [list, menu].map((widget) => new efl.Button(widget));
      const items = [list.append('One', { icon: icons[0] }), menu.append('One', { icon: icons[1] })];
      await screenshot(win);
      const next = [list, menu].map((widget) => new efl.Button(widget));
      items.forEach((item, at) => item.setPartContent(null, next[at]));
      c.elm_ctxpopup_item_insert_after(menu, items[1], 'Two', null, null);
      await screenshot(win);
      return items.map((item, at) => [item.text, item.getPartContent(null) === next[at], icons[at].deleted]);`;
    expect(await resultOf(body)).to.deep.equal(Array(2).fill(['One', true, true]));
  });

  it("refuses to insert beside a ctxpopup's item whose row went with its icon", async () => {
    const body = `const menu = new efl.Ctxpopup(win);
      const icon = new efl.Button(menu);
      const item = c.elm_ctxpopup_item_append(menu, 'One', icon, null);
      const insert = () => codeOf(() => c.elm_ctxpopup_item_insert_after(menu, item, 'Two', null, null)) ?? 'done';
      const before = insert();
      icon.delete();
      return [before, insert()];`;
    expect(await resultOf(body)).to.deep.equal(['done', 'ERR_EFL_INVALID_STATE']);
  });

  it("keeps a ctxpopup's list inside it, and its hover parent alive", async () => {
    const body = `const [filled, hosted] = [new efl.Ctxpopup(win), new efl.Ctxpopup(win)];
      filled.append('One');
      const host = new efl.Button(win);
      c.elm_ctxpopup_hover_parent_set(hosted, host);
      c.elm_object_part_content_set(hosted, null, host);
      return [codeOf(() => c.elm_layout_content_unset(filled, null)), codeOf(() => hosted.append('One')), host.deleted];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', 'ERR_EFL_INVALID_STATE', false]);
  });

  it("refuses a row for a file selector's list, and a window's frame as its content", async () => {
    const body = `const list = within(new efl.Fileselector(win)).find((each) => each instanceof efl.Genlist);
      let frame = (win.content = new efl.Button(win));
      while (c.evas_object_smart_parent_get(frame)) frame = c.evas_object_smart_parent_get(frame);
      return [codeOf(() => c.elm_genlist_item_append(list, { func: {} }, 1, null, 0, null)), codeOf(() => win.addResizeObject(frame))];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', 'ERR_EFL_INVALID_STATE']);
  });

  it("keeps a combobox's entry, a toolbar's More item and a row's content in their places", async () => {
    const body = `const bar = new efl.Toolbar(win);
      const rows = (win.content = new efl.Genlist(win, { itemContent: () => new efl.Check(rows) }));
      const row = rows.append('One');
      await settle();
      const attempts = [
        () => c.elm_object_content_unset(new efl.Combobox(win)),
        () => c.elm_toolbar_item_insert_before(bar, c.elm_toolbar_more_item_get(bar), null, 'One', null),
        () => new efl.List(win).append('One', { icon: row.getPartContent('elm.swallow.icon') }),
      ];
      return attempts.map((attempt) => { try { attempt(); } catch ({ message }) { return message.split(': ')[1]; } });`;
    expect(await resultOf(body)).to.deep.equal([
      'this object is a working part of a widget, which alone may do that',
      'nothing can be inserted beside the More item',
      'the object is the content of a row',
    ]);
  });

  it("refuses an item's widget, or its slide, as the content of its tooltip", async () => {
    const body = `const refusals = [];
      let refusal;
      // The pointer may be over the slide, and bring up the tooltip more often.
      process.on('uncaughtException', ({ message }) => (refusal = message.split(': ')[1]));
      const show = (win.content = new efl.Slideshow(win));
      const item = c.elm_slideshow_item_add(show, { func: { get: () => new efl.Label(show) } }, 1);
      for (const content of [show, item.view]) {
        refusal = null;
        c.elm_object_item_tooltip_content_cb_set(item, () => content);
        c.elm_object_tooltip_show(item.view);
        await settle();
        c.elm_object_item_tooltip_unset(item);
        await turn();
        refusals.push(refusal);
      }
      return [refusals, show.deleted, item.view.deleted];`;
    const refusals = Array(2).fill('a widget cannot be inside its own tooltip');
    expect(await resultOf(body)).to.deep.equal([refusals, false, false]);
  });

  it("refuses a menu's parent that lies in one of its items", async () => {
    const body = `const menu = new efl.Menu(win);
      const inner = c.elm_table_add(c.elm_menu_item_object_get(menu.append('One')));
      const other = new efl.Box(win);
      c.elm_menu_parent_set(menu, other);
      try {
        c.elm_menu_parent_set(menu, inner);
      } catch ({ name }) {
        return [name, c.elm_menu_parent_get(menu) === other];
      }`;
    expect(await resultOf(body)).to.deep.equal(['RangeError', true]);
  });

  it('draws a font no larger than the largest, whatever its scale', async () => {
    const body = `const text = c.evas_object_text_add(win.canvas);
      c.evas_object_text_font_set(text, 'Sans', 1000);
      c.evas_object_text_text_set(text, 'W');
      text.show();
      const [width] = text.size;
      c.evas_object_scale_set(text, 40);
      await screenshot(win);
      return [width > 500, text.size[0] === width];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it('leaves no hook of a gesture layer on its targets, though it was attached while disabled', async () => {
    const body = `const layer = c.elm_gesture_layer_add(win);
      const targets = [new efl.Rectangle(win), new efl.Button(win)];
      for (const target of targets) {
        layer.disabled = true;
        c.elm_gesture_layer_attach(layer, target);
        layer.disabled = false;
      }
      layer.delete();
      await screenshot(win);
      for (const target of targets) target.delete();
      return targets.map(({ deleted }) => deleted);`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it('refuses a second place in a focus chain', async () => {
    const body = `const box = new efl.Box(win);
      const button = new efl.Button(box);
      box.pack(button);
      c.elm_object_focus_custom_chain_append(box, button, null);
      try {
        c.elm_object_focus_custom_chain_prepend(box, button, null);
      } catch (error) {
        return [error.name, box.focusOrder.length];
      }`;
    expect(await resultOf(body)).to.deep.equal(['RangeError', 1]);
  });

  it("restyles a genlist's row, and still tells of its end", async () => {
    const body = `const ended = [];
      const itc = { item_style: 'default', func: { del: (value) => ended.push(value) } };
      const row = c.elm_genlist_item_append(c.elm_genlist_add(win), itc, 'Ada', null, 0, null);
      const styles = ['double_label', null].map((style) => {
        c.elm_object_item_style_set(row, style);
        win.title = 'Something else in the same memory';
        return c.elm_object_item_style_get(row);
      });
      row.delete();
      await settle();
      return [styles, ended];`;
    expect(await resultOf(body)).to.deep.equal([['double_label', 'default'], ['Ada']]);
  });

  it('activates an inwin that no longer fills its window', async () => {
    const body = `const inwin = c.elm_win_inwin_add(win);
      c.elm_win_resize_object_del(win, inwin);
      c.elm_win_inwin_activate(inwin);
      return [inwin.visible, c.elm_object_parent_widget_get(inwin) === win];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it("keeps the formats of a player's slider", async () => {
    const body = `const slider = c.elm_layout_content_get(c.elm_player_add(win), 'elm.swallow.media_player.positionslider');
      return [slider instanceof efl.Slider, codeOf(() => c.elm_slider_indicator_format_set(slider, '%.1f'))];`;
    expect(await resultOf(body)).to.deep.equal([true, 'ERR_EFL_INVALID_STATE']);
  });

  it('refuses to turn an image whose size is not known yet', async () => {
    const body = `const file = process.env.HOME + '/unmeasured.png';
      await screenshot(win, file);
      const image = c.evas_object_image_add(win.canvas);
      c.evas_object_image_load_head_skip_set(image, true);
      c.evas_object_image_file_set(image, file, null);
      return codeOf(() => c.evas_object_image_orient_set(image, c.EVAS_IMAGE_ORIENT_90));`;
    expect(await resultOf(body)).to.equal('ERR_EFL_INVALID_STATE');
  });

  it("forgets an item's reading order with the item", async () => {
    const body = `const [item, button] = [new efl.Flipselector(win).append('One'), new efl.Button(win)];
      c.elm_object_item_access_order_set(item, [button]);
      const order = c.elm_object_item_access_order_get(item).length;
      item.delete();
      await settle();
      button.delete();
      return order;`;
    expect(await resultOf(body)).to.equal(1);
  });

  it('takes no reading order for an item that is ending', async () => {
    const body = `const [disk, button] = [new efl.Diskselector(win), new efl.Button(win)];
      const items = Array.from({ length: 13 }, () => disk.append('One'));
      const orders = [];
      for (const item of items) {
        item.on('del', () => {
          c.elm_object_item_access_order_set(item, [button]);
          orders.push(c.elm_object_item_access_order_get(item).length);
        });
        item.delete();
      }
      await settle();
      button.delete();
      return [...new Set(orders)];`;
    expect(await resultOf(body)).to.deep.equal([0]);
  });

  it('deletes an item by one of its messages while more of them wait', async () => {
    const body = `const entry = (win.content = new efl.Multibuttonentry(win));
      const item = entry.append('Ada');
      await settle();
      const isView = (object) => object instanceof efl.Edje && c.edje_object_part_text_get(object, 'elm.btn.text') === 'Ada';
      const theme = within(entry).find(isView);
      for (const signal of ['elm,deleted', 'one', 'two']) c.edje_object_signal_emit(theme, signal, 'elm');
      c.edje_object_message_signal_process(theme);
      return item.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("refuses a list's own pan as an icon, once other content has taken its place", async () => {
    const body = `const list = new efl.List(win);
      const pan = c.elm_layout_content_get(list, null);
      c.elm_object_content_set(list, new efl.Button(win));
      return codeOf(() => list.append('One', { icon: pan }));`;
    expect(await resultOf(body)).to.equal('ERR_EFL_INVALID_STATE');
  });

  it('restyles a page whose slide out has ended unheard', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      await nav.push(null);
      const page = await nav.push(new efl.Label(nav), { title: 'Two' });
      for (const part of ['badge', 'mark']) page.setPartContent(part, new efl.Label(nav));
      await settle();
      page.signalEmit('elm,action,popped,finished', 'elm');
      page.style = 'missing';
      await settle();
      return [page.deleted, nav.items.length];`;
    expect(await resultOf(body)).to.deep.equal([true, 1]);
  });

  it("refuses a menu's own hover as a row's content", async () => {
    const body = `const menu = new efl.Menu(win);
      const item = menu.append('One');
      let hover = c.elm_menu_item_object_get(item);
      while (!(hover instanceof efl.Hover)) hover = c.evas_object_smart_parent_get(hover);
      const rows = [item, menu.append('Two', { parent: item })];
      return rows.map((row) => codeOf(() => row.setPartContent(null, hover)));`;
    expect(await resultOf(body)).to.deep.equal(Array(2).fill('ERR_EFL_INVALID_STATE'));
  });

  it('deletes a file selector, or turns it to another folder, at each stage of a listing', async () => {
    const body = `let deleted = 0;
      for (let turns = 0; turns < 24; turns += 2) {
        const files = new efl.Fileselector(win, { size: [200, 200], path: 'binding/api/elementary' });
        for (let count = 0; count < turns; count++) await turn();
        files.path = turns % 4 ? 'binding/api' : 'binding/api/elementary';
        for (let count = 0; count < turns % 5; count++) await turn();
        files.delete();
        deleted += files.deleted;
      }
      await settle();
      return deleted;`;
    expect(await resultOf(body)).to.equal(12);
  });

  it('gives a text with no font one, for its ellipsis', async () => {
    const body = `const text = c.evas_object_text_add(win.canvas).set({ effect: 'far-soft-shadow', size: [1, 1] });
      text.set({ ellipsisPosition: 0, text: 'Too long' });
      return [text.font, text.ellipsisPosition];`;
    expect(await resultOf(body)).to.deep.equal([['Sans', 14], 0]);
  });

  it('leaves no picture of a cursor that was loaded twice', async () => {
    const body = `await settle();
      const before = countTopLevel();
      const button = new efl.Button(win, { cursor: 'xterm' });
      for (const allowed of [true, false, true]) c.elm_object_cursor_theme_search_enabled_set(button, allowed);
      const made = countTopLevel() - before;
      button.delete();
      await settle();
      return [made, countTopLevel() - before];`;
    expect(await resultOf(body)).to.deep.equal([2, 0]);
  });

  it("opens the inwin of a file selector's button that was taken out of its window", async () => {
    const body = `const button = new efl.FileselectorButton(win, { inwin: true });
      win.addResizeObject(button);
      win.removeResizeObject(button);
      await click(button.set({ geometry: [0, 0, 99, 40] }));
      return button.parent === win;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('loads another group over a box part whose children were all put in front', async () => {
    const body = `const layout = (win.content = new efl.Layout(win, { file: ['test/edje/fixtures/parts.edc', 'main'] }));
      const [first, second, third] = [1, 2, 3].map(() => new efl.Rectangle(win));
      layout.boxPrepend('row', third);
      layout.boxInsertAt('row', first, 0);
      layout.boxInsertBefore('row', second, third);
      const packed = c.evas_object_box_children_get(c.edje_object_part_object_get(layout.edje, 'row'));
      const places = [first, second, third].map((child) => packed.indexOf(child));
      layout.load('test/edje/fixtures/parts.edc', 'editor');
      return [places, first.deleted];`;
    expect(await resultOf(body)).to.deep.equal([[0, 1, 2], false]);
  });

  it("does nothing for the entry of a toolbar's More menu whose item is deleted", async () => {
    const body = `const bar = new efl.Toolbar(win, { shrinkMode: 'menu', geometry: [0, 0, 120, 60] });
      const chosen = [];
      const items = [1, 2, 3, 4, 5, 6].map((at) => bar.append('Item ' + at, { onSelect: () => chosen.push(at) }));
      await settle();
      const entries = c.elm_menu_items_get(c.elm_toolbar_item_menu_get(c.elm_toolbar_more_item_get(bar))).slice(-2);
      items[5].delete();
      for (const entry of entries) {
        const { edje } = c.elm_menu_item_object_get(entry);
        c.edje_object_signal_emit(edje, 'elm,action,click', 'elm');
        c.edje_object_message_signal_process(edje);
      }
      return [chosen, entries[1].disabled];`;
    expect(await resultOf(body)).to.deep.equal([[5], true]);
  });

  it('closes a panel any number of times while its content waits for the focus', async () => {
    const body = `const panel = new efl.Panel(win, { size: [99, 99], expanded: false });
      panel.content = new efl.Button(panel);
      panel.content.focused = true;
      for (let count = 0; count < 100; count++) panel.toggle();
      return panel.expanded;`;
    expect(await resultOf(body)).to.equal(false);
  });

  it('refuses to pack a widget into the tooltip that it is showing', async () => {
    const body = `const button = (win.content = new efl.Button(win));
      const box = await new Promise((resolve) => {
        button.setTooltipContent(() => {
          const content = new efl.Box(win);
          resolve(content);
          return content;
        });
        button.showTooltip();
      });
      box.packEnd(new efl.Label(win));
      try { box.packEnd(button); } catch ({ message }) { return message.split(': ')[1]; }`;
    expect(await resultOf(body)).to.equal('a widget cannot be inside its own tooltip');
  });

  it('refuses to pack what clips a container into it, or into its content', async () => {
    const body = `const [outer, inner, holder] = [1, 2, 3].map(() => new efl.Box(win));
      const [loose, held] = [1, 2].map(() => new efl.Rectangle(win));
      outer.packEnd(inner);
      holder.packEnd(held);
      return [[loose, outer, loose], [loose, inner, loose], [held, inner, holder]].map(([clipper, box, child]) => {
        outer.clipper = clipper;
        try { box.packEnd(child); } catch ({ message }) { return message.split(': ')[1]; }
      });`;
    expect(await resultOf(body)).to.deep.equal(
      Array(3).fill('an object cannot be clipped by itself or by what it clips'),
    );
  });

  it("refuses one of a toolbar's menus, or what is in it, as the parent of those menus", async () => {
    const body = `const bar = new efl.Toolbar(win);
      const item = bar.append('One');
      c.elm_toolbar_item_menu_set(item, true);
      const menu = c.elm_toolbar_item_menu_get(item);
      const row = (c.elm_menu_item_add(menu, null, null, 'Two', null).content = new efl.Box(win));
      return [menu, new efl.Box(menu), row, win].map((parent) => {
        try { bar.menuParent = parent; } catch ({ message }) { return message.split(': ')[1]; }
      });`;
    expect(await resultOf(body)).to.deep.equal([
      'a menu cannot open over itself',
      'a menu cannot open over itself',
      'a menu cannot open over one of its own items',
      null,
    ]);
  });

  it('restyles a naviframe whose page is only told that it has slid out', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      const page = c.elm_naviframe_item_push(nav, 'Page', null, null, null, null);
      // Eo keeps the first few freed objects of a class for reuse.
      useUpSpares(() => c.elm_naviframe_item_push(nav, 'Other', null, null, null, null));
      await settle();
      c.elm_object_item_signal_emit(page, 'elm,action,popped,finished', 'elm');
      nav.scale = 2;
      await settle();
      return page.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  for (const [name, index, call] of [
    ['promotes', 1, 'nav.promote(page)'],
    ['pops', 2, 'c.elm_naviframe_item_pop(nav)'],
  ]) {
    it(`${name} a page that has been told that it has slid out`, async () => {
      const body = `const nav = (win.content = new efl.Naviframe(win));
        for (const title of ['One', 'Two', 'Three']) await nav.push(new efl.Label(nav), { title });
        // Eo keeps the first few freed objects of a class for reuse.
        useUpSpares(() => nav.insertBefore(nav.topItem, null));
        const page = nav.items[${index}];
        page.signalEmit('elm,action,popped,finished', 'elm');
        ${call};
        await settle();
        await nav.push(null, { title: 'Last' });
        return [page.deleted, nav.items.length];`;
      expect(await resultOf(body)).to.deep.equal([true, 3]);
    });
  }
});
