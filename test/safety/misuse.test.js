// Calls that crash EFL itself. The sweep finds such calls; these stay whatever its seed.
import { expect } from 'chai';
import {
  Box,
  Button,
  EvasTable,
  Hover,
  Line,
  List,
  Multibuttonentry,
  Naviframe,
  Rectangle,
  Textpath,
  Toolbar,
  Window,
} from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { PARTS, STYLES } from '../edje/support.js';
import { runProgram, UNFORGIVING } from '../support/program.js';

describe('misuse that would crash EFL', () => {
  let win;
  beforeEach(() => (win = new Window({ size: [200, 200], visible: true })));

  it('refuses a box packed into itself, or into its own content', () => {
    const [outer, inner] = [new Box(win), new Box(win)];
    outer.packEnd(inner);
    expect(() => outer.packEnd(outer)).to.throw(RangeError, 'inside itself');
    expect(() => inner.packEnd(outer)).to.throw(RangeError, 'inside itself');
    expect(outer.children).to.deep.equal([inner]);
  });

  it('refuses an item of another widget', () => {
    const [mine, other] = [new List(win), new List(win)];
    const foreign = other.append('Theirs');
    expect(() => c.elm_list_item_insert_before(mine, foreign, 'Mine', null, null, null)).to.throw(
      RangeError,
      'another widget',
    );
    expect([mine.items, other.items]).to.deep.equal([[], [foreign]]);
  });

  it("refuses to take a widget's working part from it", () => {
    const theme = c.elm_layout_edje_get(new Button(win));
    expect(() => new Box(win).packEnd(theme)).to.throw('working part');
  });

  it("keeps a toolbar's More item", async () => {
    const toolbar = new Toolbar(win, { shrinkMode: 'menu' });
    expect(() => toolbar.moreItem.delete()).to.throw('only by its widget');
    toolbar.append('Home');
    toolbar.clear();
    await settle();
    expect(toolbar.moreItem.deleted).to.equal(false);
  });

  it('refuses a text part that a multibuttonentry lacks', () => {
    expect(() => new Multibuttonentry(win).getPartText('other')).to.throw(RangeError, "'guide'");
  });

  it("refuses to give a hover's smart content when it has none", () => {
    const [hover, button] = [new Hover(win), new Button(win)];
    expect(() => hover.getPartContent('smart')).to.throw("no 'smart' content");
    hover.setPartContent('smart', button);
    expect(() => hover.getPartContent('smart')).to.not.throw();
  });

  it('refuses to give an item what an Evas container still holds', () => {
    const [grid, cell] = [c.evas_object_grid_add(c.evas_object_evas_get(win)), new Rectangle(win)];
    c.evas_object_grid_pack(grid, cell, 0, 0, 1, 1);
    const item = new List(win).append('Row');
    expect(() => c.elm_object_item_part_content_set(item, 'start', cell)).to.throw('is packed');
  });

  it('refuses one object in two rows of a list', () => {
    const [list, icon] = [new List(win), new Button(win)];
    list.append('First', { icon });
    expect(() => list.append('Second', { icon })).to.throw(RangeError, 'two places');
    expect(list.items).to.have.length(1);
  });

  it('copies a theme over another, and again', () => {
    const [source, copy] = [c.elm_theme_new(), c.elm_theme_new()];
    for (const file of [PARTS, STYLES]) c.elm_theme_overlay_add(source, file);
    c.elm_theme_extension_add(copy, PARTS);
    c.elm_theme_copy(source, copy);
    c.elm_theme_copy(source, copy);
    expect(copy.overlays).to.have.length(2).and.deep.equal(source.overlays);
    expect(copy.extensions).to.deep.equal([]);
    for (const theme of [source, copy]) theme.delete();
  });

  it('refuses to keep preferences in a folder that is missing', () => {
    const open = () =>
      c.elm_prefs_data_new(`${process.env.HOME}/missing/app.cfg`, null, c.EET_FILE_MODE_READ_WRITE);
    expect(open).to.throw('is missing, or cannot be written to');
  });

  it('refuses an empty part name', () => {
    expect(() => c.elm_object_part_content_unset(new Button(win), '')).to.throw(
      RangeError,
      'cannot be empty',
    );
  });

  it('refuses a selection owner that is no widget', () => {
    const copy = () =>
      c.elm_cnp_selection_set(new Rectangle(win), c.ELM_SEL_TYPE_CLIPBOARD, c.ELM_SEL_FORMAT_TEXT, 'a');
    expect(copy).to.throw(TypeError, 'must be a Widget');
  });

  it('centres an empty text on circles of any size', () => {
    const path = new Textpath(win);
    for (let radius = 1; radius < 40; radius++) path.setCircle(radius, 0, 'cw-center');
    path.text = 'Round';
    expect(path.text).to.equal('Round');
  });

  it("refuses to move a table's own Evas table to a cell", () => {
    const [inner] = c
      .evas_object_smart_members_get(c.elm_table_add(win))
      .filter((part) => part instanceof EvasTable);
    expect(() => c.elm_table_pack_set(inner, 0, 0, 1, 1)).to.throw(RangeError, 'not packed in a Table');
  });

  it('refuses a widget inside one that is its smart member', () => {
    const [outer, inner] = [new Box(win), new Box(win)];
    c.evas_object_smart_member_add(inner, outer);
    expect(() => inner.packEnd(outer)).to.throw(RangeError, 'inside itself');
  });

  it("refuses a tooltip's style that is too long", () => {
    const button = new Button(win);
    expect(() => c.elm_object_tooltip_style_set(button, 'x'.repeat(91))).to.throw(
      RangeError,
      'at most 90 bytes',
    );
  });

  it('refuses to save preferences under no name', () => {
    const data = c.elm_prefs_data_new(`${process.env.HOME}/unnamed.cfg`, null, c.EET_FILE_MODE_READ_WRITE);
    expect(() => c.elm_prefs_data_save(data, '', null)).to.throw(RangeError, 'the name of a file');
    data.delete();
  });

  it('refuses a line too long to draw', () => {
    const line = new Line(win, { ends: [0, 0, -32767, 1] });
    expect(() => (line.ends = [1, 0, -32767, 1])).to.throw(RangeError, 'at most 32767 wide');
    expect(line.ends).to.deep.equal([0, 0, -32767, 1]);
  });

  it("refuses a page's title that leaves no room for its subtitle, in either order", async () => {
    const page = await new Naviframe(win).push(null, { title: 'x'.repeat(1023) });
    expect(() => (page.subtitle = 'More')).to.throw(RangeError, 'at most 1022 bytes');
    page.set({ title: 'x'.repeat(1022), subtitle: 'More' });
    expect(() => (page.title = 'é'.repeat(512))).to.throw(RangeError, 'at most 1022 bytes');
    expect([page.title.length, page.subtitle]).to.deep.equal([1022, 'More']);
  });

  it("leaves a socket window's drawing to the loop", () => {
    const canvas = c.evas_object_evas_get(new Window({ type: 'socket-image', visible: true }));
    expect(() => c.evas_render(canvas)).to.throw('only the loop draws');
  });

  it('adds each kind of Evas container to any other', () => {
    const box = c.evas_object_box_add(c.evas_object_evas_get(win));
    const table = c.evas_object_table_add_to(box);
    const grid = c.evas_object_grid_add_to(table);
    const made = [table, grid, c.evas_object_box_add_to(grid)];
    expect(made.map((each) => c.evas_object_smart_parent_get(each))).to.have.ordered.members([
      box,
      table,
      grid,
    ]);
  });

  // With freed memory overwritten, and EFL's complaints kept out of the suite's output.
  const survives = async (body) => {
    const source = `
      import { setImmediate as turn } from 'node:timers/promises';
      import { Box, Button, Conformant, Fileselector, Frame, Label, Naviframe, Plug, Window } from 'node-efl';
      import * as c from 'node-efl/c';
      const win = new Window({ size: [200, 200], visible: true });
      ${body}
      await turn();
      win.delete();`;
    expect(
      await runProgram(source, {
        env: UNFORGIVING,
      }),
    ).to.include({
      code: 0,
      signal: null,
    });
  };

  it('shows a tooltip that has a style and no content', () =>
    survives(`new Button(win, { tooltipOrient: 'top' }).showTooltip(); await turn();`));

  it('forgets a tooltip that was due several times with no content', () =>
    survives(`
      const button = new Button(win, { tooltipOrient: 'top' });
      for (let count = 0; count < 3; count++) {
        button.showTooltip();
        await turn();
        await turn();
      }
      c.elm_object_tooltip_unset(button);
      button.geometry = [9, 9, 50, 50];`));

  for (const [how, change] of [
    ['events were frozen', 'nav.freezeEvents = true;'],
    ['hiding was intercepted', 'c.evas_object_intercept_hide_callback_add(nav, () => {});'],
  ]) {
    it(`moves the focus after deleting widgets whose ${how}`, () =>
      survives(`
      const buttons = [new Button(win), new Button(win)];
      for (let count = 0; count < 30; count++) {
        const nav = new Naviframe(win);
        nav.push(new Button(nav));
        await turn();
        ${change}
        nav.delete();
        await turn();
        buttons[count % 2].focused = true;
      }`));
  }

  it('puts a widget inside one that was made with it as parent', () =>
    survives(`
      const maker = new Conformant(win);
      const frame = new Frame(maker);
      new Box(win).packEnd(frame);
      frame.content = maker;`));

  it('lays out paragraphs that end in an ellipsis at one height and not at another', () =>
    survives(`
      const label = new Label(win, { text: 'One\\ntwo', size: [100, 100] });
      c.elm_label_line_wrap_set(label, c.ELM_WRAP_CHAR);
      c.elm_label_wrap_width_set(label, 2);
      c.elm_label_ellipsis_set(label, true);
      c.evas_render(c.evas_object_evas_get(win));`));

  it('deletes file selectors at any point of a listing', () =>
    survives(`
      for (let turns = 0; turns < 12; turns++) {
        const files = new Fileselector(win, { path: 'test' });
        for (let count = 0; count < turns; count++) await turn();
        files.delete();
      }`));

  it('refuses to connect a plug again', () =>
    survives(`
      new Window({ type: 'socket-image' }).listen('mine', 0, false);
      const plug = new Plug(win);
      plug.connect('mine', 0, false);
      try { plug.connect('mine', 0, false); } catch { process.exit(0); }
      process.exit(1);`));
});
