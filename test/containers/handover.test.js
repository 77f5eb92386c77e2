import { expect } from 'chai';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';

const inPart = (part) => (holder, guest) => holder.setPartContent(part, guest);
const inItem = (holder, guest) => void (holder.append('Item').content = guest);
const inLayout = (style, give) => (layout, guest) => {
  c.elm_layout_theme_set(layout, 'layout', 'application', style);
  give(layout, guest);
};
const asContent = (holder, guest) => c.elm_object_content_set(holder, guest);

/** By the holder's class, and then a word that tells two ways apart. */
const WAYS = {
  Box: c.elm_box_pack_end,
  Table: (table, guest) => c.elm_table_pack(table, guest, 0, 0, 1, 1),
  Grid: (grid, guest) => c.elm_grid_pack(grid, guest, 0, 0, 50, 50),
  EvasBox: c.evas_object_box_append,
  EvasTable: (table, guest) => c.evas_object_table_pack(table, guest, 0, 0, 1, 1),
  EvasGrid: (grid, guest) => c.evas_object_grid_pack(grid, guest, 0, 0, 1, 1),
  ...Object.fromEntries(
    ['Frame', 'Inwin', 'Notify', 'Panel', 'Scroller', 'Popup', 'Ctxpopup', 'Button', 'Slider'].map((name) => [
      name,
      asContent,
    ]),
  ),
  'Layout box': inLayout('toolbar-vbox', (layout, guest) =>
    c.elm_layout_box_append(layout, 'elm.box.content', guest),
  ),
  'Layout table': inLayout('toolbar-table', (layout, guest) =>
    c.elm_layout_table_pack(layout, 'elm.table.content', guest, 0, 0, 1, 1),
  ),
  'Hover slot': inPart('middle'),
  'Hover smart': inPart('smart'),
  Flip: inPart('front'),
  'Popup title': inPart('title,icon'),
  'Popup button': inPart('button1'),
  'Popup item': (popup, guest) => c.elm_popup_item_append(popup, 'Item', guest, null),
  Toolbar: inItem,
  Menu: inItem,
  List: inItem,
  'Ctxpopup item': inItem,
  Diskselector: (disk, guest) => c.elm_diskselector_item_append(disk, 'Item', guest, null),
  SegmentControl: (control, guest) => c.elm_segment_control_item_add(control, guest, 'Item'),
  Naviframe: (nav, guest) => c.elm_naviframe_item_push(nav, 'Page', null, null, guest, null),
};

describe('an object that is given a new place', () => {
  let win, guest;
  beforeEach(() => {
    win = new efl.Window({ size: [240, 240], visible: true });
    guest = new efl.Button(win);
  });

  for (const [name, give] of Object.entries(WAYS)) {
    it(`is no longer placed, taken back or deleted by its old ${name}`, async () => {
      const old = new efl[name.split(' ')[0]](win, { geometry: [0, 0, 150, 150] });
      give(old, guest);
      old.show();
      await settle();
      for (const box of [160, 180].map((at) => new efl.Box(win, { geometry: [at, at, 40, 40] }))) {
        box.pack(guest);
        await settle();
        const place = guest.geometry;
        old.geometry = [7, 7, 120, old.geometry[3] - 10];
        if (old instanceof efl.Widget) old.scale += 0.5;
        await settle();
        expect([guest.geometry, guest.visible]).to.deep.equal([place, true]);
        expect(c.elm_object_parent_widget_get(guest)).to.equal(box);
      }
      old.delete();
      expect(guest.deleted).to.equal(false);
    });
  }

  it("leaves its box or its window's content for a frame", async () => {
    const [box, frame] = [new efl.Box(win).pack(guest), new efl.Frame(win, { geometry: [9, 9, 60, 60] })];
    frame.content = guest;
    expect(box.children).to.deep.equal([]);
    win.addResizeObject(guest);
    expect(frame.content).to.equal(null);
    frame.content = guest;
    win.size = [200, 200];
    await settle();
    expect(guest.size[0]).to.be.below(60);
  });

  it('outlives the content that it replaces, and was in', () => {
    const box = new efl.Box(win).pack(guest);
    const frame = new efl.Frame(win, { content: box });
    frame.content = guest;
    expect([box.deleted, frame.content]).to.deep.equal([true, guest]);
  });

  it('keeps the focus if the place is the one that it has', async () => {
    const [frame, table] = [new efl.Frame(win), (win.content = new efl.Table(win))];
    frame.content = guest;
    c.elm_table_pack(table, frame, 0, 0, 1, 1);
    await settle();
    c.elm_object_focus_set(guest, true);
    frame.content = guest;
    c.elm_table_pack(table, frame, 1, 1, 1, 1);
    expect(c.elm_object_focus_get(guest)).to.equal(true);
  });

  it('leaves the row that it was the icon of in its list', () => {
    const list = new efl.List(win);
    const row = c.elm_list_item_append(list, 'Item', guest, null, null);
    new efl.Box(win).pack(guest);
    expect([list.items, row.content]).to.deep.equal([[row], null]);
  });

  it('does not delete the working part of a widget that it replaces', () => {
    const selector = new efl.Fileselector(win);
    const files = selector.getPartContent('elm.swallow.files');
    selector.setPartContent('elm.swallow.files', guest);
    expect([files.deleted, files.visible]).to.deep.equal([false, false]);
    selector.delete();
    expect(files.deleted).to.equal(true);
  });

  it('stays where it is if the holder has no such part', () => {
    const [box, frame] = [new efl.Box(win).pack(guest), new efl.Frame(win, { content: new efl.Label(win) })];
    const label = frame.content;
    const widgets = ['Box', 'Button', 'Entry', 'Frame', 'Hover', 'Popup', 'Scroller'].map(
      (name) => new efl[name](win),
    );
    const items = ['List', 'Menu', 'Toolbar'].map((name) => new efl[name](win).append('Item'));
    for (const holder of [...widgets, ...items]) {
      for (const object of [guest, label]) holder.setPartContent('misspelt', object);
      expect([box.children, frame.content], holder.constructor.name).to.deep.equal([[guest], label]);
    }
    box.pack(label);
    expect(frame.content).to.equal(null);
  });

  for (const [name, give] of Object.entries(WAYS).filter(([name]) => !name.startsWith('Evas'))) {
    it(`leaves its box for a ${name}`, () => {
      const box = new efl.Box(win).pack(guest);
      const holder = new efl[name.split(' ')[0]](win, { geometry: [0, 0, 150, 150] });
      give(holder, guest);
      expect([box.children, guest.deleted]).to.deep.equal([[], false]);
    });
  }

  it('stays where it is if the call is refused', () => {
    const box = new efl.Box(win).pack(guest);
    expect(() => c.elm_list_item_append(new efl.List(win), 'Item', guest, guest, null)).to.throw(
      'two places',
    );
    expect(box.children).to.deep.equal([guest]);
  });

  it("can be read and unset as a hover's smart content, a popup's title icon, and the content of a menu's or a list's item", () => {
    const places = [
      [new efl.Hover(win), 'smart'],
      [new efl.Popup(win), 'title,icon'],
      [new efl.Menu(win).append('Item'), 'default'],
      [new efl.List(win).append('Item'), 'start'],
    ];
    for (const [holder, part] of places) {
      holder.setPartContent(part, guest);
      expect(holder.getPartContent(part)).to.equal(guest);
      expect(holder.unsetPartContent(part)).to.equal(guest);
      expect([holder.deleted, guest.deleted]).to.deep.equal([false, false]);
      holder.delete();
      expect(guest.deleted).to.equal(false);
    }
  });

  it('is refused by an overlay that follows it', () => {
    const box = (win.content = new efl.Box(win));
    const [hover, notify] = [new efl.Hover(win, { target: guest }), new efl.Notify(guest)];
    box.pack(notify);
    expect(() => hover.setPartContent('top', guest)).to.throw(RangeError, 'overlay that follows it');
    expect(() => (notify.content = guest)).to.throw(RangeError, 'overlay that follows it');
    const menu = new efl.Ctxpopup(win, { hoverParent: guest });
    expect(() => c.elm_ctxpopup_item_append(menu, 'Item', guest, null)).to.throw(
      RangeError,
      'the hover parent',
    );
    const [second, label] = [new efl.Hover(win), new efl.Label(win)];
    hover.setPartContent('top', label);
    second.setPartContent('top', guest);
    expect(() => (second.target = label)).to.throw(RangeError, 'cannot follow');
  });
});
