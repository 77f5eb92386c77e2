// What EFL leaves pointing at an object that has gone: jobs, callbacks and the rest of its own call.
import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('after a deletion', () => {
  it('no job of a photocam runs, and none that has ended is cancelled', async () => {
    const body = `const file = process.env.HOME + '/photo.png';
      await screenshot(win, file);
      const photo = (win.content = new efl.Photocam(win));
      c.elm_photocam_file_set(photo, file);
      c.elm_photocam_file_set(photo, file + '.missing');
      await turn();
      await turn();
      const ran = [];
      for (let count = 0; count < 50; count++) c.ecore_job_add(() => ran.push(count));
      photo.zoom = 2;
      c.elm_photocam_file_set(photo, file);
      photo.delete();
      await screenshot(win);
      return ran.length;`;
    expect(await resultOf(body)).to.equal(50);
  });

  it("a genlist's row does not turn, though its neighbour does", async () => {
    const body = `const list = (win.content = new efl.Genlist(win));
      const rows = ['One', 'Two'].map((text) => list.append(text));
      await settle();
      for (const row of rows) c.elm_genlist_item_flip_set(row, true);
      rows[0].delete();
      await settle();
      return c.elm_genlist_item_flip_get(rows[1]);`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("a photocam's own gesture layer has no hook on it", async () => {
    const body = `const photo = (win.content = new efl.Photocam(win));
      photo.set({ disabled: true }).set({ pinchZoom: true }).set({ disabled: false }).set({ pinchZoom: false });
      await screenshot(win);
      await screenshot(win);
      await click(photo);
      photo.delete();
      return photo.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('a flip that nobody could turn takes no more clicks', async () => {
    const body = `let clicks = 0;
      const button = (win.content = new efl.Button(win).on('clicked', () => clicks++));
      const flip = new efl.Flip(win, { size: [200, 200] });
      c.elm_flip_interaction_direction_hitsize_set(flip, c.ELM_FLIP_DIRECTION_UP, 1);
      c.elm_flip_go(flip, c.ELM_FLIP_ROTATE_Y_CENTER_AXIS);
      flip.delete();
      await screenshot(win);
      await click(button);
      return clicks;`;
    expect(await resultOf(body)).to.equal(1);
  });

  it("a hoversel's closing hover does not read the chosen item", async () => {
    const body = `const choice = (win.content = c.elm_hoversel_add(win));
      c.elm_hoversel_auto_update_set(choice, true);
      const item = choice.append('One'.repeat(9), { icon: 'home' });
      c.elm_hoversel_hover_begin(choice);
      await settle();
      const button = within(c.evas_object_top_get(win.canvas)).find((each) => each instanceof efl.Button);
      c.evas_object_smart_callback_call(button, 'clicked');
      const wasClosing = c.elm_hoversel_expanded_get(choice);
      choice.delete();
      await screenshot(win);
      return [wasClosing, item.deleted];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it("no member is left pointing at a grid widget's inner grid", async () => {
    const body = `const grid = new efl.Grid(win);
      const member = c.evas_object_box_add_to(within(grid).find((each) => each instanceof efl.EvasGrid));
      grid.delete();
      return member.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("a toolbar's item shows the last of the icons that it was given in a row", async () => {
    const body = `const file = process.env.HOME + '/icon.png';
      await screenshot(win, file);
      const bar = (win.content = new efl.Toolbar(win));
      const items = [bar.append('One'), bar.append('Two', { icon: file })];
      await settle();
      for (const item of [...items, ...items]) c.elm_toolbar_item_icon_file_set(item, file, null);
      await settle();
      return items.map((item) => c.elm_toolbar_item_icon_object_get(item)?.visible);`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it("no animator has run in the middle of it, though it waited for a folder's thread", async () => {
    const body = `let [deleting, nested, ticks] = [false, 0, 0];
      c.ecore_animator_frametime_set(0.001);
      const animator = new efl.Animator(() => void (ticks++, (nested += deleting)));
      for (let round = 0; round < 12; round++) {
        const files = new efl.Fileselector(win, { path: '/usr' });
        for (let turns = 0; turns < round % 4; turns++) await turn();
        deleting = true;
        files.delete();
        deleting = false;
      }
      for (const before = ticks; ticks === before; ) await turn();
      animator.delete();
      return nested;`;
    expect(await resultOf(body)).to.equal(0);
  });

  it('a change of font hinting passes over the textblock', async () => {
    const body = `const label = new efl.Label(win, { text: 'One' });
      await screenshot(win);
      label.delete();
      c.evas_font_hinting_set(win.canvas, c.EVAS_FONT_HINTING_AUTO);
      await screenshot(win);
      return c.evas_font_hinting_get(win.canvas) === c.EVAS_FONT_HINTING_AUTO;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('a genlist with no room does not scroll to the row', async () => {
    const body = `const list = new efl.Genlist(win, { size: [1, 100] });
      const look = { item_style: 'default', func: { text_get: () => 'Row', content_get: () => c.elm_check_add(list) } };
      const parent = c.elm_genlist_item_append(list, look, 1, null, c.ELM_GENLIST_ITEM_TREE, null);
      const child = c.elm_genlist_item_prepend(list, look, 2, parent, 0, null);
      await settle();
      c.elm_object_item_focus_set(child, true);
      list.resize(1, 0);
      await settle();
      list.clear();
      return [parent.deleted, child.deleted];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });

  it("a new style does not reach the widget's cursor", async () => {
    const body = `const button = new efl.Button(win);
      c.elm_object_cursor_set(button, 'hand1');
      for (const search of [true, false, true]) c.elm_object_cursor_theme_search_enabled_set(button, search);
      c.elm_object_cursor_unset(button);
      button.style = 'anchor';
      return button.style;`;
    expect(await resultOf(body)).to.equal('anchor');
  });

  it('a toolbar has no hook of the tooltip that an item took over from its view', async () => {
    const body = `const bar = new efl.Toolbar(win);
      const item = bar.append('One');
      c.elm_object_tooltip_text_set(c.elm_toolbar_item_object_get(item), 'View');
      for (const text of ['First', 'Second']) c.elm_object_item_tooltip_text_set(item, text);
      bar.delete();
      await screenshot(win);
      return item.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('a popped page that a new style ends is not styled further', async () => {
    const body = `const pages = (win.content = new efl.Naviframe(win));
      await pages.push(new efl.Label(pages), { title: 'One' });
      const label = new efl.Label(pages);
      const page = await pages.push(label, { title: 'Two' });
      const theme = c.evas_object_smart_parent_get(label);
      const popped = pages.pop();
      c.edje_object_signal_emit(theme, 'elm,action,popped,finished', 'elm');
      c.elm_naviframe_item_style_set(page, 'unknown');
      return [page.deleted, await popped, pages.topItem.title];`;
    expect(await resultOf(body)).to.deep.equal([true, true, 'One']);
  });

  it('no timer of a clock runs, whose arrow was pressed while it could not be edited', async () => {
    const body = `const clock = new efl.Clock(win);
      c.elm_clock_first_interval_set(clock, 0.05);
      for (const part of within(clock)) if (part instanceof efl.Edje) c.edje_object_signal_emit(part, 'elm,action,up,start', 'elm');
      c.edje_message_signal_process();
      clock.delete();
      for (const frame of [1, 2, 3]) c.evas_render(win.canvas);
      await new Promise((resolve) => c.ecore_timer_add(0.06, () => (resolve(), false)));
      return clock.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("no click that is pending on a file selector's filter chooses it", async () => {
    const body = `const selector = (win.content = new efl.Fileselector(win, { path: process.env.HOME }));
      for (const name of ['One', 'Two']) c.elm_fileselector_custom_filter_append(selector, () => true, name);
      const menu = selector.getPartContent('elm.swallow.filters');
      c.elm_hoversel_hover_begin(menu);
      await settle();
      for (let at = c.evas_object_top_get(win.canvas); at; at = c.evas_object_below_get(at)) {
        for (const row of within(at).filter((each) => each instanceof efl.Button && each.text === 'Two')) {
          c.elm_object_focus_set(row, true);
          c.elm_object_signal_emit(row, 'elm,action,click', 'elm');
        }
      }
      c.elm_fileselector_filters_clear(selector);
      await settle();
      return menu.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("of its text by a filter, a multibuttonentry's new item has that text", async () => {
    const body = `const tags = new efl.Multibuttonentry(win);
      const other = new efl.Button(win);
      win.content = new efl.Box(win).pack(tags, other);
      const entry = c.elm_multibuttonentry_entry_get(tags);
      await settle();
      c.elm_multibuttonentry_item_filter_append(tags, () => ((entry.text = ''), true));
      c.elm_object_focus_set(entry, true);
      entry.text = ['Typed', 'words'].join(' ');
      c.elm_object_focus_set(other, true);
      return tags.items.map((item) => item.text);`;
    expect(await resultOf(body)).to.deep.equal(['Typed words']);
  });

  it('of the part that the pointer leaves the window from, nothing is written to it', async () => {
    const body = `const panel = (win.content = new efl.Panel(win));
      await settle();
      let heard = 0;
      panel.on('mouse,out', () => (panel.edge = ++heard % 2 ? 'right' : 'left'));
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, 100, 100, 0);
      c.evas_event_feed_mouse_out(win.canvas, 0);
      return heard > 0;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('a slide keeps the view that it was given while its last was still telling of an event', async () => {
    const body = `const show = (win.content = new efl.Slideshow(win, { cacheBefore: 0, cacheAfter: 0 }));
      const slides = Array.from({ length: 4 }, () => show.append(() => new efl.Button(win)));
      const first = slides[0].view;
      first.on('clicked', () => [1, 2, 0].forEach((at) => slides[at].show()));
      c.evas_object_smart_callback_call(first, 'clicked');
      await turn();
      return [first.deleted, slides[0].view?.deleted];`;
    expect(await resultOf(body)).to.deep.equal([true, false]);
  });

  it('no part is left of a colour selector whose mode has hidden it', async () => {
    const body = `await settle();
      const before = countTopLevel();
      for (const mode of ['palette', 'components']) new efl.Colorselector(win, { mode }).delete();
      await settle();
      return countTopLevel() - before;`;
    expect(await resultOf(body)).to.equal(0);
  });

  it("no tooltip is due of a row whose tooltip's function was null", async () => {
    const body = `const grid = (win.content = new efl.Gengrid(win, { itemSize: [90, 90] }));
      const row = grid.append('Row');
      await settle();
      c.elm_object_item_tooltip_content_cb_set(row, null);
      const view = within(grid).find((part) => part instanceof efl.Edje && part.size[0] === 90);
      efl.config.tooltipDelay = 0.01;
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, ...view.position.map((start) => start + 9), 0);
      await new Promise((resolve) => c.ecore_timer_add(0.05, () => (resolve(), false)));
      await settle();
      return row.deleted;`;
    expect(await resultOf(body)).to.equal(false);
  });

  it("an item's own button deletes it after the focus has passed it", async () => {
    const body = `const to = (win.content = new efl.Multibuttonentry(win));
      const item = to.append('Ann');
      // Eo keeps the first few freed objects of a class for reuse.
      useUpSpares(() => to.append('Other'));
      to.focused = true;
      await settle();
      item.selected = true;
      await settle();
      item.signalEmit('elm,deleted', 'elm');
      to.entry.focused = true;
      const atOnce = item.deleted;
      await settle();
      return [atOnce, item.deleted, to.items.length];`;
    expect(await resultOf(body)).to.deep.equal([false, true, 0]);
  });

  it("a click that is pending in an entry's menu goes with the entry", async () => {
    const body = `const entry = (win.content = new efl.Entry(win));
      let chosen = 0;
      c.elm_entry_context_menu_item_add(entry, 'Mine', null, c.ELM_ICON_NONE, () => chosen++);
      await settle();
      await click(entry, { button: 'right' });
      const top = (from = c.evas_object_bottom_get(win.canvas)) => (from ? [from, ...top(c.evas_object_above_get(from))] : []);
      const row = top().flatMap(within).find((each) => each instanceof efl.Button && each.text === 'Mine');
      c.elm_object_tree_focus_allow_set(c.elm_object_parent_widget_get(row), true);
      c.elm_object_tree_focus_allow_set(row, true);
      row.focused = true;
      row.signalEmit('elm,action,click', '');
      entry.delete();
      await settle();
      return chosen;`;
    expect(await resultOf(body)).to.equal(0);
  });

  it("of a slide's view, the slide is built anew and leaves no trace when it goes", async () => {
    const body = `const show = (win.content = new efl.Slideshow(win));
      // Eo keeps the first few freed objects of a class for reuse.
      const spares = new efl.Slideshow(win);
      const others = Array.from({ length: 24 }, () => spares.append(() => new efl.Label(spares)));
      const views = [];
      const add = () => show.append(() => views[views.push(new efl.Label(show)) - 1]);
      const slides = [add()];
      slides.push(add(), add());
      show.next();
      for (const view of views) view.delete();
      const lost = views.length;
      show.previous();
      const rebuilt = views.length - lost;
      others.forEach((other) => other.delete());
      show.clear();
      add();
      await settle();
      return [rebuilt > 0, slides.every((slide) => slide.deleted), show.items.length];`;
    expect(await resultOf(body)).to.deep.equal([true, true, 1]);
  });

  it('of an entry that is waiting for the clipboard, the answer goes nowhere', async () => {
    const body = `const [source, gone, kept] = ['Copied', '', ''].map((text) => new efl.Entry(win, { text }));
      c.elm_entry_select_all(source);
      c.elm_entry_selection_copy(source);
      c.elm_entry_selection_paste(gone);
      gone.delete();
      c.elm_entry_selection_paste(kept);
      while (!kept.text) await new Promise((resolve) => kept.once('changed', resolve));
      return kept.text;`;
    expect(await resultOf(body)).to.equal('Copied');
  });
});

describe('a screen reader’s stand-in for a row', () => {
  it('goes with the row, though a gengrid keeps its view', async () => {
    const body = `efl.config.accessEnabled = true;
      const grid = (win.content = new efl.Gengrid(win, { itemSize: [100, 100] }));
      const row = grid.append('Row');
      await settle();
      const standIn = c.elm_object_item_access_object_get(row);
      row.delete();
      await settle();
      return standIn.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });
});

describe('the menu of a toolbar’s item', () => {
  it('takes no new parent once the old one has deleted it', async () => {
    const body = `const [toolbar, old, next] = [new efl.Toolbar(win), new efl.Box(win), new efl.Box(win)];
      c.elm_toolbar_menu_parent_set(toolbar, old);
      const item = c.elm_toolbar_item_append(toolbar, null, 'Item', null);
      c.elm_toolbar_item_menu_set(item, true);
      await settle();
      old.delete();
      c.elm_toolbar_menu_parent_set(toolbar, next);
      for (let frame = 0; frame < 4; frame++) await screenshot(win);
      next.resize(50, 50);
      return next.size;`;
    expect(await resultOf(body)).to.deep.equal([50, 50]);
  });
});

describe('a video that has moved to another player', () => {
  it('outlives the first', async () => {
    const body = `const [first, second, video] = [new efl.Player(win), new efl.Player(win), new efl.Video(win)];
      first.video = video;
      second.video = video;
      useUpSpares(() => new efl.Player(win));
      first.delete();
      for (let frame = 0; frame < 4; frame++) await screenshot(win);
      video.delete();
      return second.video;`;
    expect(await resultOf(body)).to.equal(null);
  });
});

describe('a row’s callback for its theme’s signal', () => {
  for (const name of ['Genlist', 'Gengrid']) {
    it(`follows the row, and not the view that it had: ${name}`, async () => {
      const body = `const list = (win.content = new efl.${name}(win));
        if (list instanceof efl.Gengrid) list.itemSize = [200, 50];
        const rows = Array.from({ length: 200 }, (_, row) => list.append(row));
        await settle();
        let heard = 0;
        c.elm_object_item_signal_callback_add(rows[0], 'ping', '', () => heard++);
        const counts = [];
        for (const at of [0, 60, 120, 180, 0]) {
          rows[at].show('top');
          await settle();
          for (const part of within(list)) if (part instanceof efl.Edje) c.edje_object_signal_emit(part, 'ping', '');
          await settle();
          counts.push(heard);
        }
        return counts;`;
      expect(await resultOf(body)).to.deep.equal([1, 1, 1, 1, 2]);
    });
  }
});

describe('a page', () => {
  it('may be deleted as its own transition finishes', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      const push = () => c.elm_naviframe_item_push(nav, 'Page', null, null, new efl.Label(nav), null);
      const [bottom, ...spares] = Array.from({ length: 13 }, push);
      await settle();
      const top = push();
      await new Promise((resolve) => nav.on('transition,finished', (page) => {
        if (page === top) resolve([...spares, top].forEach((each) => each.delete()));
      }));
      await settle();
      return c.elm_naviframe_top_item_get(nav) === bottom;`;
    expect(await resultOf(body)).to.equal(true);
  });
});

describe("a palette's selected colour", () => {
  it('is forgotten as it ends, while the rest are yet to be cleared', async () => {
    const body = `const selector = new efl.Colorselector(win);
      const [first, second] = [1, 2].map((red) => selector.addColor(red, 0, 0, 255));
      first.selected = true;
      let before;
      second.on('del', () => ((before = selector.selectedItem), (second.selected = true)));
      selector.clearPalette();
      return [before, selector.selectedItem, selector.items];`;
    expect(await resultOf(body)).to.deep.equal([null, null, []]);
  });
});
