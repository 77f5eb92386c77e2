import { expect } from 'chai';
import { Box, Entry, EvasImage, Frame, Label, Menu, Rectangle, Scroller, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { runProgram } from '../support/program.js';

/** Repeats `step` until it is refused, and gives how often it was not. */
function countUntilRefused(message, step) {
  let count = 0;
  expect(() => {
    for (; count < 5000; count++) step();
  }).to.throw(RangeError, message);
  return count;
}

describe('stated limits', () => {
  let win;
  beforeEach(() => (win = new Window({ size: [200, 200], visible: true })));

  for (const Type of [Label, Entry]) {
    it(`lets ${Type.name} take the longest string, and refuses one more character`, async () => {
      const longest = `${'x'.repeat(59)}<br/>`.repeat(2 ** 16);
      expect(longest).to.have.length(2 ** 22);
      const widget = new Type(win, { markup: longest });
      expect(() => (widget.markup = `${longest}x`)).to.throw(RangeError, 'at most 4194304 long');
      expect(widget.markup).to.have.length(longest.length);
    });
  }

  it('refuses markup with too many tags', () => {
    const label = new Label(win, { text: 'kept' });
    expect(() => (label.markup = '<b>a</b>'.repeat(15_001))).to.throw(RangeError, 'at most 30000 tags');
    expect(label.text).to.equal('kept');
  });

  it('refuses markup with a huge font, and shows the same words as text', () => {
    const label = new Label(win, { text: '<font_size=99999>a' });
    expect(() => (label.markup = '<font_size=1001>a')).to.throw(RangeError, 'at most 1000');
    expect(label.text).to.equal('<font_size=99999>a');
  });

  it("refuses a font's or a theme's name that is too long to look up", () => {
    const [text, name] = [c.evas_object_text_add(win.canvas).set({ font: ['Sans', 9] }), 'a:'.repeat(2049)];
    expect(() => (text.font = [name, 12])).to.throw(RangeError, 'at most 4096 long');
    expect(() => c.elm_theme_set(null, name)).to.throw(RangeError, 'at most 4096 long');
    expect(text.font).to.deep.equal(['Sans', 9]);
  });

  it('refuses an array that is too long, without reading it', () => {
    expect(() => c.elm_win_available_profiles_set(win, Array(2 ** 22 + 1))).to.throw(
      RangeError,
      'at most 4194304 long',
    );
  });

  it('refuses an image of absurd size', () => {
    const image = new EvasImage(win);
    expect(() => c.evas_object_image_size_set(image, 1e9, 1e9)).to.throw(RangeError, 'from 0 to 16384');
    expect(() => c.evas_object_image_size_set(image, 16384, 16384)).to.throw(RangeError, '67108864 pixels');
  });

  it('refuses a window of absurd size', () => {
    expect(() => (win.size = [32768, 1])).to.throw(RangeError, 'from 0 to 32767');
    expect(() => c.evas_object_geometry_set(win, 0, 0, 8193, 8192)).to.throw(RangeError, '67108864 pixels');
    expect(win.size).to.deep.equal([200, 200]);
  });

  it('stops a window that its content would make too large', async () => {
    const program = `
      import { Box, Rectangle, Scroller, Window } from 'node-efl';
      import { settle } from 'node-efl/testing';
      const win = new Window({ size: [120, 120], visible: true });
      // Off screen, EFL ignores what the content asks for during a window's first frame.
      await settle();
      const resized = new Promise((resolve) => win.once('resize', resolve));
      const box = new Box(win);
      box.packEnd(new Rectangle(win, { minSize: [30_000, 30_000] }));
      win.addResizeObject(box);
      await resized;
      console.log(win.size.join());
      process.exit();`;
    const { stdout, stderr } = await runProgram(program, {
      env: { ELM_ENGINE: 'buffer', DISPLAY: undefined },
    });
    expect(stdout, stderr).to.equal('8192,8192\n');
  });

  it('refuses containers nested too deep, from the outside in', async () => {
    let inner = (win.content = new Box(win));
    const count = countUntilRefused('nest at most 200 deep', () => {
      const box = new Box(win);
      inner.packEnd(box);
      inner = box;
    });
    expect(count).to.be.within(90, 100);
    await settle();
  });

  it('refuses containers nested too deep, from the inside out', () => {
    let outer = new Rectangle(win);
    const count = countUntilRefused(
      'nest at most 200 deep',
      () => (outer = new Frame(win, { content: outer })),
    );
    expect(count).to.be.within(90, 100);
  });

  it('refuses scrollers nested too deep, from either end', () => {
    let [inner, outer] = [new Scroller(win), new Scroller(win)];
    const inwards = () => (inner = inner.content = new Scroller(win));
    const outwards = () => (outer = new Scroller(win, { content: outer }));
    for (const step of [inwards, outwards]) expect(countUntilRefused('8 may scroll', step)).to.equal(7);
  });

  it('refuses a chain of parents that is too long', () => {
    let parent = win;
    expect(countUntilRefused('nest at most 200 deep', () => (parent = new Box(parent)))).to.equal(199);
  });

  it('refuses a vector matrix that scales too far, or has perspective', () => {
    const root = c.evas_vg_container_add(c.evas_object_vg_add(c.evas_object_evas_get(win)));
    const plain = { xx: 64, xy: 0, xz: 0, yx: 0, yy: 1, yz: 0, zx: 0, zy: 0, zz: 1 };
    c.evas_vg_node_transformation_set(root, plain);
    expect(() => c.evas_vg_node_transformation_set(root, { ...plain, xx: 65 })).to.throw('at most 64');
    expect(() => c.evas_vg_node_transformation_set(root, { ...plain, zz: 0 })).to.throw('and zz 1');
    expect(c.evas_vg_node_transformation_get(root)).to.deep.equal(plain);
  });

  it('refuses menus nested too deep', () => {
    const menu = new Menu(win);
    let item = null;
    const add = () => (item = c.elm_menu_item_add(menu, item, null, 'More', null));
    expect(countUntilRefused('nest at most 256 deep', add)).to.equal(256);
  });

  it('refuses a tree of rows nested too deep', () => {
    const [list, itc] = [c.elm_genlist_add(win), { item_style: 'default', func: {} }];
    let item = null;
    const add = () => (item = c.elm_genlist_item_append(list, itc, 0, item, c.ELM_GENLIST_ITEM_TREE, null));
    expect(countUntilRefused('nest at most 256 deep', add)).to.equal(256);
  });
});
