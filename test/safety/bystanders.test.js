import { expect } from 'chai';
import { resultOf } from './isolated.js';

const PASS_ON = `const passOn = (object, kind, then = () => {}) =>
  c['evas_object_intercept_' + kind + '_callback_add'](object, (...args) => (c['evas_object_' + kind](...args), then(...args)));`;
const countViews = `within(list).filter((part) => part instanceof efl.Edje && /item/.test(c.edje_object_file_get(part)[1])).length`;

describe('an interceptor of what a widget holds', () => {
  it('may unpack its object from the box that places it', async () => {
    const body = `${PASS_ON}
      const box = (win.content = new efl.Box(win));
      const [leaving, staying] = ['Leaving', 'Staying'].map((text) => new efl.Button(box, { text }));
      passOn(leaving, 'resize', () => box.children.includes(leaving) && box.unpack(leaving));
      box.packEnd(leaving);
      box.packEnd(staying);
      await settle();
      return box.children.map((button) => button.text);`;
    expect(await resultOf(body)).to.deep.equal(['Staying']);
  });

  it('may take its object out of the transit that resizes it', async () => {
    const body = `const [button, transit] = [new efl.Button(win), new efl.Transit()];
      c.elm_transit_object_add(transit, button);
      c.elm_transit_effect_resizing_add(transit, 10, 10, 30, 30);
      const left = new Promise((resolve) => c.evas_object_intercept_resize_callback_add(button, () => {
        c.evas_object_intercept_resize_callback_del(button);
        c.elm_transit_object_remove(transit, button);
        resolve(transit.deleted);
      }));
      c.elm_transit_duration_set(transit, 10);
      c.elm_transit_go(transit);
      return left;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('may add rows to the genlist that is making its row', async () => {
    const body = `${PASS_ON}
      const itemContent = () => {
        const shape = new efl.Rectangle(win, { minSize: [10, 10] });
        passOn(shape, 'resize', () => list.count < 5 && list.prepend('more'));
        return shape;
      };
      const list = (win.content = new efl.Genlist(win, { itemContent }));
      list.append('first');
      await settle();
      return [list.count, ${countViews}];`;
    expect(await resultOf(body)).to.deep.equal([5, 5]);
  });

  it('places its object before the frame is drawn', async () => {
    const body = `const shape = new efl.Rectangle(win, { minSize: [40, 40] });
      c.evas_object_intercept_resize_callback_add(shape, (_, width, height) => c.evas_object_resize(shape, width / 2, height / 2));
      const drawn = new Promise((resolve) => c.evas_event_callback_add(win.canvas, c.EVAS_CALLBACK_RENDER_POST, () => resolve(shape.size)));
      (win.content = new efl.Box(win)).packEnd(shape);
      return drawn;`;
    expect((await resultOf(body))[1]).to.equal(20);
  });

  it('leaves content visible that its list hides and shows again', async () => {
    const body = `${PASS_ON}
      const made = [];
      const itemContent = () => (made.push(new efl.Check(list)), passOn(made.at(-1), 'hide'), made.at(-1));
      const list = (win.content = new efl.Genlist(win));
      const row = c.elm_genlist_item_append(list, { item_style: 'default', func: { content_get: itemContent, reusable_content_get: (...args) => args.at(-1) } }, 1, null, 0, null);
      await settle();
      c.elm_genlist_item_item_class_update(row, c.elm_genlist_item_item_class_get(row));
      c.elm_genlist_item_update(row);
      await settle();
      return c.elm_object_item_part_content_get(row, 'elm.swallow.icon').visible;`;
    expect(await resultOf(body)).to.equal(true);
  });
});

describe('an entry that a holder takes in', () => {
  for (const name of ['Genlist', 'Gengrid']) {
    it(`does not have its row made twice: ${name}`, async () => {
      const body = `const itemContent = () => {
          const entry = c.elm_entry_add(win);
          c.elm_entry_line_wrap_set(entry, c.ELM_WRAP_NONE);
          c.elm_entry_entry_set(entry, 'Some');
          c.elm_entry_select_region_set(entry, 1, 3);
          return entry;
        };
        const list = (win.content = new efl.${name}(win, { itemContent, disabled: true }));
        if (list instanceof efl.Gengrid) list.itemSize = [60, 60];
        const [first] = ['first', 'second'].map((text) => list.append(text));
        await settle();
        list.append('third');
        for (const part of within(list)) if (within(part).length > 1) c.evas_object_smart_changed(part);
        first.update();
        await settle();
        return [list.count, ${countViews}];`;
      expect(await resultOf(body)).to.deep.equal([3, 3]);
    });
  }

  it('reports its cursor once it is in place', async () => {
    const body = `const frame = new efl.Frame(win, { scale: 2 });
      const entry = new efl.Entry(win, { text: 'Some' });
      c.elm_entry_select_region_set(entry, 1, 3);
      const seen = new Set();
      entry.on('cursor,changed', () => seen.add(frame.content === entry));
      frame.content = entry;
      return [...seen];`;
    expect(await resultOf(body)).to.deep.equal([true]);
  });
});

describe('a listener of content that is being replaced', () => {
  for (const part of ['default', 'prev_btn', 'icon']) {
    it(`has the page deleted after that: ${part}`, async () => {
      const body = `const nav = (win.content = new efl.Naviframe(win));
        nav.push(new efl.Button(nav));
        const [page, old, fresh] = [nav.topItem, new efl.Button(nav), new efl.Button(nav)];
        c.elm_object_item_part_content_set(page, '${part}', old);
        old.on('del', () => page.delete());
        c.elm_object_item_part_content_set(page, '${part}', fresh);
        const meanwhile = page.deleted;
        await settle();
        return [meanwhile, page.deleted, fresh.deleted];`;
      expect(await resultOf(body)).to.deep.equal([false, true, true]);
    });
  }

  it("may delete a popup's item", async () => {
    const body = `const popup = new efl.Popup(win, { visible: true });
      const [item, old] = [popup.append('Only'), new efl.Button(popup, { visible: true })];
      c.elm_object_item_content_set(item, old);
      await settle();
      old.once('hide', () => item.delete());
      c.elm_object_item_content_set(item, new efl.Button(popup));
      await settle();
      return item.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('cannot add an item to a ctxpopup whose list it is in', async () => {
    const body = `const menu = new efl.Ctxpopup(win);
      const icon = new efl.Icon(menu);
      c.elm_ctxpopup_item_append(menu, 'One', icon, null);
      let code;
      icon.on('del', () => (code = codeOf(() => menu.append('Two'))));
      menu.content = new efl.Label(menu);
      await settle();
      return [code, menu.items.length];`;
    expect(await resultOf(body)).to.deep.equal(['ERR_EFL_INVALID_STATE', 0]);
  });
});

describe('an item that others point at', () => {
  it("is forgotten by a gengrid's items, if it was their group", async () => {
    const body = `const grid = (win.content = new efl.Gengrid(win, { itemSize: [60, 60] }));
      const add = (item_style) => c.elm_gengrid_item_append(grid, { item_style, func: {} }, 1, null);
      c.elm_gengrid_group_item_size_set(grid, 200, 20);
      const groups = Array.from({ length: 12 }, () => add('group_index'));
      const member = add('default');
      c.elm_gengrid_item_show(member, c.ELM_GENGRID_ITEM_SCROLLTO_IN);
      await settle();
      for (const group of groups) group.delete();
      member.update();
      await settle();
      return grid.count;`;
    expect(await resultOf(body)).to.equal(1);
  });

  it('is forgotten by the letters of an index that it stood for', async () => {
    const body = `const index = (win.content = new efl.Index(win, { omit: true, autoHide: false }));
      const letters = Array.from({ length: 80 }, (_, at) => c.elm_index_item_append(index, String(at), null));
      c.elm_index_level_go(index, 0);
      await settle();
      for (const letter of letters.splice(0, 41)) letter.delete();
      c.elm_index_item_selected_set(letters[0], true);
      return c.elm_index_selected_item_get(index, 0) === letters[0];`;
    expect(await resultOf(body)).to.equal(true);
  });
});

describe('a listener of an image that a dump unloads', () => {
  it('runs once the canvas has been walked', async () => {
    const body = `const frame = new efl.Frame(win);
      const [image, label] = [new efl.EvasImage(win, { size: [9, 9], visible: true }), new efl.Label(win)];
      c.evas_object_image_size_set(image, 9, 9);
      await settle();
      image.once('unloaded', () => ((frame.content = label), c.elm_object_content_unset(frame)));
      const before = countTopLevel();
      c.evas_render_dump(win.canvas);
      label.delete();
      await settle();
      return before - countTopLevel();`;
    expect(await resultOf(body)).to.equal(1);
  });
});

describe("a dayselector's day", () => {
  it('goes on working when its check is replaced', async () => {
    const body = `const days = new efl.Dayselector(win, { visible: true });
      const check = new efl.Check(win);
      c.elm_object_part_content_set(days, 'day2', check);
      c.elm_object_signal_emit(check, 'elm,type,weekend,style1', '');
      await settle();
      c.elm_dayselector_day_selected_set(days, 2, true);
      return c.elm_check_state_get(check);`;
    expect(await resultOf(body)).to.equal(true);
  });
});

describe("a page's title", () => {
  it('may have one part that holds another', async () => {
    const body = `const nav = (win.content = new efl.Naviframe(win));
      const page = nav.push(null).item;
      const holder = new efl.Box(nav);
      const parts = [new efl.Button(nav), holder, new efl.Button(holder)];
      parts.forEach((part, at) => c.elm_object_item_part_content_set(page, 'unknown' + at, part));
      page.delete();
      return parts.map((part) => part.deleted);`;
    expect(await resultOf(body)).to.deep.equal([true, true, true]);
  });
});

describe('a row', () => {
  it('takes its tooltip off a view that passes to another row', async () => {
    const body = `const list = (win.content = new efl.Genlist(win));
      const row = list.append('first');
      await settle();
      let shown = 0;
      c.elm_object_item_tooltip_content_cb_set(row, () => (shown++, new efl.Label(win)));
      for (let count = 0; count < 99; count++) list.append(count);
      efl.config.tooltipDelay = 0.01;
      c.evas_event_feed_mouse_move(win.canvas, 300, 300, 0);
      c.evas_event_feed_mouse_in(win.canvas, 0);
      const counts = [];
      for (const at of [-1, 0]) {
        await settle();
        c.elm_genlist_item_show(list.at(at), c.ELM_GENLIST_ITEM_SCROLLTO_IN);
        await settle();
        for (let y = 5; y < 200; y += 20) {
          c.evas_event_feed_mouse_move(win.canvas, 50, y, 0);
          await new Promise((resolve) => c.ecore_timer_add(0.03, () => (resolve(), false)));
        }
        counts.push(shown);
      }
      return counts.map(Boolean);`;
    expect(await resultOf(body)).to.deep.equal([false, true]);
  });

  it('may hold a list whose callback restyles the outer one', async () => {
    const body = `let [isArmed, list] = [false];
      const inner = () => {
        list = new efl.Genlist(win, { minSize: [50, 50], itemContent: () => (isArmed && (isArmed = false, outer.mirrored = true), new efl.Check(win)) });
        list.append('inner');
        return list;
      };
      const outer = (win.content = new efl.Gengrid(win, { itemSize: [150, 150], itemContent: inner }));
      outer.append('outer');
      await settle();
      isArmed = true;
      list.at(0).update();
      await settle();
      return [outer.mirrored, outer.count];`;
    expect(await resultOf(body)).to.deep.equal([true, 1]);
  });
});
