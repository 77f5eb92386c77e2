// Callbacks that change the very thing which EFL has asked them about.
import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('a callback', () => {
  it('may restyle the entry whose text it filters', async () => {
    const body = `const entry = (win.content = new efl.Entry(win));
      c.elm_entry_markup_filter_append(entry, () => void (entry.editable = false));
      c.elm_entry_entry_insert(entry, 'Kept');
      await settle();
      return [entry.text, entry.editable];`;
    expect(await resultOf(body)).to.deep.equal(['Kept', false]);
  });

  it('may restyle the list whose row it draws', async () => {
    const body = `let rows = 0;
      const itemText = () => (++rows === 2 && (list.scale = 2), 'Row');
      const list = (win.content = new efl.Genlist(win, { homogeneous: true, itemText }));
      await settle();
      for (const row of [1, 2, 3]) list.append(row);
      await settle();
      const plain = new efl.Genlist(win, { size: [200, 200], scale: 2, homogeneous: true, itemText });
      plain.append(1);
      await settle();
      const heightOf = (each) => c.elm_scroller_child_size_get(each)[1] / c.elm_genlist_items_count(each);
      return [list, plain].map(heightOf);`;
    const [restyled, expected] = await resultOf(body);
    expect(restyled).to.equal(expected).and.be.above(0);
  });

  it('may lay out the canvas of the list whose row it draws', async () => {
    const body = `let [asking, deepest] = [0, 0];
      function itemText() {
        deepest = Math.max(deepest, ++asking);
        c.evas_smart_objects_calculate(win.canvas);
        asking--;
        return 'Row';
      }
      const list = new efl.Genlist(win, { itemText, homogeneous: false, mode: 'scroll', size: [99, 99] });
      for (const row of [1, 2, 3]) list.append(row);
      await settle();
      return [list.realizedItems.length, deepest];`;
    expect(await resultOf(body)).to.deep.equal([3, 1]);
  });

  it('cannot restyle the row that it draws', async () => {
    const body = `let code;
      const list = (win.content = new efl.Genlist(win, { itemText: () => 'Row' }));
      const row = list.append(1);
      await settle();
      list.itemText = () => ((code ??= codeOf(() => c.elm_object_item_style_set(row, 'double_label'))), 'Row');
      await settle();
      return code;`;
    expect(await resultOf(body)).to.equal('ERR_EFL_INVALID_STATE');
  });

  it('may give an entry a popup as an item, which has the focus when the entry is restyled', async () => {
    const body = `const entry = (win.content = new efl.Entry(win, { focused: true }));
      const popups = [];
      c.elm_entry_item_provider_append(entry, () => popups[popups.push(new efl.Popup(win, { visible: true })) - 1]);
      entry.markup = 'A<item absize=9x9 href=a></item>';
      await settle();
      c.elm_entry_single_line_set(entry, true);
      await settle();
      return popups[0].deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("may replace a segment's icon that holds the list whose row it draws", async () => {
    const body = `const icon = new efl.Box(win);
      const segment = c.elm_segment_control_item_add(new efl.SegmentControl(win), icon, 'Segment');
      const itemText = () => (c.elm_object_item_part_content_set(segment, null, null), 'Row');
      const list = new efl.Genlist(icon, { size: [99, 99], itemText });
      codeOf(() => list.append(1));
      await settle();
      return list.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('cannot change the format that it is', async () => {
    const body = `const slider = new efl.Slider(win);
      let code;
      c.elm_slider_units_format_function_set(slider, () => {
        code ??= codeOf(() => c.elm_slider_unit_format_set(slider, null));
        return 'Kept';
      });
      await settle();
      return [code, c.elm_object_part_text_get(slider, 'elm.units')];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', 'Kept']);
  });

  it('cannot clear the second level of the index whose items it compares', async () => {
    const body = `const index = new efl.Index(win);
      c.elm_index_item_level_set(index, 1);
      for (const letter of 'ABD') index.append(letter);
      let code;
      c.elm_index_item_sorted_insert(index, 'C', null, () => ((code ??= codeOf(() => index.clear())), -1));
      return code;`;
    expect(await resultOf(body)).to.equal('ERR_EFL_INVALID_STATE');
  });

  it('cannot take the radio that sends `changed` out of its group', async () => {
    const body = `const [first, second, other] = [1, 2, 3].map((stateValue) => new efl.Radio(win, { stateValue }));
      c.elm_radio_group_add(second, first);
      const codes = [];
      first.on('changed', () => codes.push(codeOf(() => c.elm_radio_group_add(first, other))));
      second.hide();
      other.hide();
      await click(first.set({ geometry: [0, 0, 99, 30] }));
      return [...new Set(codes)];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE']);
  });

  it('cannot put a vector node that is ending back in its container', async () => {
    const body = `const root = new efl.Vg(win).root;
      const shape = c.evas_vg_shape_add(root);
      let code;
      shape.on('del', () => (code = codeOf(() => c.evas_vg_node_raise(shape)))).delete();
      return [code, c.evas_vg_container_children_get(root).length];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_DELETED', 0]);
  });

  it('finds a window whole as it closes, and may open more in it', async () => {
    const body = `const other = new efl.Window({ size: [99, 99], visible: true });
      const panel = new efl.Panel(other, { content: new efl.Button(other, { text: 'Whole' }) });
      await settle();
      let [text, menu] = [];
      other.on('del', () => {
        text = panel.content.text;
        (menu = new efl.Ctxpopup(other)).show();
      });
      other.delete();
      return [text, menu.deleted];`;
    expect(await resultOf(body)).to.deep.equal(['Whole', true]);
  });

  it('cannot move a row while its list drops the views of others', async () => {
    const body = `const list = (win.content = new efl.Genlist(win));
      const rows = Array.from({ length: 30 }, (_, at) => list.append(at));
      await settle();
      const codes = new Set();
      list.on('unrealized', (row) => codes.add(codeOf(() => row.moveToEnd())));
      rows[29].show('in');
      await settle();
      return [...codes];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE']);
  });

  it('cannot turn the slides as the view of one leaves the cache', async () => {
    const body = `const show = (win.content = new efl.Slideshow(win, { cacheBefore: 0, cacheAfter: 1 }));
      const codes = new Set();
      const makeView = () => new efl.Label(win).on('del', () => codes.add(codeOf(() => slides[0].show())));
      const slides = Array.from({ length: 6 }, () => show.append(makeView));
      for (const at of [2, 4]) slides[at].show();
      return [...codes];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE']);
  });

  it('may change the mode of the file selector that reports a file', async () => {
    const body = `const files = (win.content = new efl.Fileselector(win));
      const reported = new Promise((resolve) => files.once('selected', (path) => ((files.mode = 'grid'), resolve(path))));
      c.elm_fileselector_selected_set(files, process.cwd() + '/package.json');
      return [(await reported).split('/').pop(), files.mode];`;
    expect(await resultOf(body)).to.deep.equal(['package.json', 'grid']);
  });

  it("gets a clear error for a row's content that is no object", async () => {
    const body = `const thrown = new Promise((resolve) => process.on('uncaughtException', resolve));
      (win.content = new efl.Genlist(win, { itemContent: () => ({}) })).append(1);
      return (await thrown).message;`;
    expect(await resultOf(body)).to.equal("a row's content: the result must be an EvasObject, not an object");
  });

  it('cannot add a row to a ctxpopup that is deleting its list', async () => {
    const body = `const menu = new efl.Ctxpopup(win);
      menu.append('One');
      let code;
      menu.content.on('del', () => (code = codeOf(() => menu.append('Two'))));
      menu.clear();
      return [code, menu.append('Three').text];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', 'Three']);
  });

  it('may clear the palette whose colour has been chosen', async () => {
    const body = `const selector = new efl.Colorselector(win);
      const heard = [];
      for (const name of ['changed', 'color,item,selected']) selector.on(name, () => heard.push(name));
      selector.addColor(9, 9, 9, 255).selected = true;
      selector.on('changed', () => selector.clearPalette());
      selector.addColor(200, 9, 9, 255).selected = true;
      return [heard, selector.items];`;
    expect(await resultOf(body)).to.deep.equal([['changed', 'color,item,selected', 'changed'], []]);
  });

  it("may delete the popup's row whose icon it hears from", async () => {
    const body = `const index = new efl.Index(win);
      const row = new efl.Popup(win).append('Row', { icon: index });
      index.on('changed', () => row.delete());
      index.append('A').selected = true;
      // Its timer comes after the one that the first would have left.
      const later = new efl.Index(win);
      later.append('A').selected = true;
      await new Promise((resolve) => later.once('delay,changed', resolve));
      return index.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('may delete the object that is taking the focus from its own', async () => {
    const body = `const first = new efl.Rectangle(win);
      first.canvasFocus = true;
      const clock = new efl.Clock(win, { editable: true, showSeconds: true });
      const digit = within(clock).findLast((each) => each instanceof efl.Edje);
      first.once('focus,out', () => (clock.showSeconds = false));
      digit.canvasFocus = true;
      return [digit.deleted, c.evas_focus_get(win.canvas) === null];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it("may delete the menu item that holds a list, as it is asked for a row's content", async () => {
    const body = `const item = c.elm_menu_item_add(new efl.Menu(win), null, null, 'One', null);
      const box = (item.content = new efl.Box(win));
      const list = new efl.Genlist(box, { itemContent: () => (item.delete(), null) });
      box.packEnd(list);
      list.append(1);
      await settle();
      return [item.deleted, list.deleted];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it('may add a row as a genlist tells of the place of another', async () => {
    const body = `const list = (win.content = new efl.Genlist(win));
      list.append(0);
      await settle();
      list.on('index,update', () => list.count < 4 && list.append(list.count));
      list.prepend(1);
      await settle();
      const views = within(list).filter((each) => each instanceof efl.Edje && c.edje_object_file_get(each)[1]?.includes('/item'));
      return [list.values, views.filter((view) => view.visible).length, views.length <= 5];`;
    expect(await resultOf(body)).to.deep.equal([[1, 0, 2, 3], 4, true]);
  });

  it("may set a colour as a selector's new mode moves the focus", async () => {
    const body = `const selector = (win.content = new efl.Colorselector(win));
      selector.addColor(1, 2, 3, 255);
      await settle();
      let level = 0;
      selector.on('focused', () => (level++ === 0 ? (selector.mode = 'all') : (selector.value = [9, 8, 7, 255])));
      selector.focused = true;
      return [selector.mode, selector.value]`;
    expect(await resultOf(body)).to.deep.equal(['all', [9, 8, 7, 255]]);
  });

  it('may move a widget again as it loses the focus to a move', async () => {
    const body = `const frame = (win.content = new efl.Frame(win));
      const [button] = [1, 2].map(() => new efl.Button(win));
      frame.content = button;
      await settle();
      button.focused = true;
      let heard = 0;
      button.once('unfocused', () => (heard++, c.elm_object_content_unset(frame)));
      c.elm_object_content_unset(frame);
      new efl.Label(win);
      win.delete();
      return [heard, button.deleted];`;
    expect(await resultOf(body)).to.deep.equal([1, true]);
  });

  for (const [setting, mode] of [
    ["shrinkMode = 'scroll'", 'scroll'],
    ['homogeneous = true', 'none'],
  ]) {
    it(`may set ${setting} on a toolbar that is fitting its items`, async () => {
      const body = `const bar = c.elm_toolbar_add(win).set({ geometry: [0, 0, 130, 130], visible: true });
      const append = () => c.elm_toolbar_item_append(bar, null, 'Item', null);
      [0, 1, 2].forEach(append);
      bar.set({ homogeneous: false, focused: true });
      bar.size = [3, 10];
      append();
      bar.on('item,focused', () => (bar.${setting}));
      await settle();
      return bar.shrinkMode;`;
      // Off screen, a window has the focus at once.
      expect(await resultOf(body, { ELM_ENGINE: 'buffer' })).to.equal(mode);
    });
  }

  it('may promote or delete the page that is being promoted, but not insert beside it', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      for (const title of ['One', 'Two', 'Three']) await nav.push(null, { title });
      const [, page, top] = nav.items;
      let code;
      nav.once('title,clicked', () => {
        c.elm_naviframe_item_promote(page);
        code = codeOf(() => nav.insertAfter(page, null));
        page.delete();
      });
      top.signalEmit('elm,action,title,clicked', 'elm');
      await nav.promote(page);
      await settle();
      return [code, nav.items.map(({ title }) => title)];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', ['One', 'Three']]);
  });

  it('may push the content of the page that is being pushed', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      const label = new efl.Label(win);
      nav.once('item,activated', () => nav.push(label));
      nav.push(label);
      await settle();
      const holders = nav.items.map(({ content }) => content === label);
      await nav.push(label);
      return [holders, nav.items.map(({ content }) => content === label)];`;
    expect(await resultOf(body)).to.deep.equal([
      [false, true],
      [false, false, true],
    ]);
  });

  it('may name the days of a dayselector that is taking the usual names', async () => {
    const body = `const days = (win.content = new efl.Dayselector(win));
      await settle();
      days.once('changed', () => c.elm_dayselector_weekdays_names_set(days, [...'1234567']));
      within(days).find((part) => part instanceof efl.Check).signalEmit('elm,action,check,toggle', '');
      c.elm_dayselector_weekdays_names_set(days, null);
      return c.elm_dayselector_weekdays_names_get(days).join('');`;
    expect(await resultOf(body)).to.equal('1234567');
  });

  it('may pop to a page as the pages above it are deleted', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      const pages = Array.from({ length: 16 }, () => nav.push(null).item);
      await settle();
      pages[14].on('del', () => c.elm_naviframe_item_pop_to(pages[0]));
      c.elm_naviframe_item_pop_to(pages[0]);
      await settle();
      return nav.items.length;`;
    expect(await resultOf(body)).to.equal(1);
  });
});
