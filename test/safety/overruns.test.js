// Where EFL would read or write beyond the end of a text or a picture.
import { expect } from 'chai';
import { fileURLToPath } from 'node:url';
import { resultOf } from './isolated.js';
import { textblockWith } from './textblocks.js';

describe('within bounds', () => {
  it("stays a textblock's cursor, when another splits or joins its paragraph", async () => {
    const body = `const block = new efl.Textblock(win, { text: 'abcdef' });
      const [start, editor, other] = [0, 2, 5].map((position) => Object.assign(block.createCursor(), { position }));
      c.evas_textblock_cursor_format_prepend(editor, '<ps/>');
      const split = start.textTo(other, 'markup');
      const end = block.createCursor();
      [editor.position, other.position, end.position] = [1, 2, 6];
      editor.deleteTo(end);
      return [split, start.textTo(other, 'markup').length <= 2, block.text];`;
    expect(await resultOf(body)).to.deep.equal(['ab<ps/>cde', true, 'af']);
  });

  it('stay BackSpace at the start of a paragraph, and Delete in an empty one', async () => {
    const body = `const entry = (win.content = new efl.Entry(win, { markup: 'a<ps/>b' }));
      entry.focused = true;
      await settle();
      for (const position of [2, 0]) {
        c.elm_entry_cursor_pos_set(entry, position);
        c.evas_event_feed_key_down(win.canvas, 'BackSpace', 'BackSpace', null, null, 0);
      }
      const joined = entry.markup;
      for (let count = 0; count < 3; count++) c.evas_event_feed_key_down(win.canvas, 'Delete', 'Delete', null, null, 0);
      return [joined, entry.markup];`;
    expect(await resultOf(body)).to.deep.equal(['ab', '']);
  });

  it("stays the count of an image's tiles, which are enlarged only while there would be millions", async () => {
    const body = `const image = c.evas_object_image_add(win.canvas);
      c.evas_object_image_size_set(image, 1, 1);
      c.evas_object_image_fill_set(image, 0, 0, 1, 1);
      return [[1920, 1080], [60_000, 60_000], [1e6, 4], [10, 10]].map((size) => {
        image.resize(...size);
        return c.evas_object_image_fill_get(image).slice(2);
      });`;
    expect(await resultOf(body)).to.deep.equal([1, 64, 2, 1].map((side) => [side, side]));
  });

  it('forgets the tiles that an image wanted before it was filled', async () => {
    const body = `const image = c.evas_object_image_add(win.canvas);
      c.evas_object_image_fill_set(image, 0, 0, 1, 1);
      for (const size of [5000, 30]) image.resize(size, size);
      for (const filled of [true, false]) c.evas_object_image_filled_set(image, filled);
      image.resize(40, 40);
      return c.evas_object_image_fill_get(image);`;
    expect(await resultOf(body)).to.deep.equal([0, 0, 30, 30]);
  });

  it('stays the size of an image, whose one tile would overflow', async () => {
    const body = `const image = c.evas_object_image_filled_add(win.canvas);
      c.evas_object_image_size_set(image, 1, 1);
      image.set({ size: [1e9, 1e9], visible: true });
      await settle();
      c.evas_object_image_data_update_add(image, 0, 0, 1, 1);
      await settle();
      return image.size;`;
    expect(await resultOf(body)).to.deep.equal([65_535, 2 ** 21]);
  });

  it("stays the tile of a theme's image, which would overflow", async () => {
    const body = `const flip = new efl.Flipselector(win, { size: [1e9, 1e9], visible: true });
      flip.append('One');
      await settle();
      const images = within(flip).filter((part) => part instanceof efl.EvasImage);
      return Math.max(...images.flatMap((image) => c.evas_object_image_fill_get(image).slice(2)));`;
    expect(await resultOf(body)).to.equal(65_535);
  });

  it('stays the reading of a plain line break at which a format starts', async () => {
    const body = `const cursor = new efl.Textblock(win, { markup: '<br/>' }).createCursor();
      const real = c.evas_textblock_cursor_content_get(cursor);
      c.evas_textblock_cursor_text_append(cursor, '\\n');
      c.evas_textblock_cursor_format_append(cursor, '+ font_size=20');
      return [real, c.evas_textblock_cursor_content_get(cursor)];`;
    expect(await resultOf(body)).to.deep.equal(['<br/>', '\n']);
  });

  it("stays a flipselector's short text", async () => {
    const body = `const selector = (win.content = new efl.Flipselector(win));
      const items = ['a', 'b'].map((text) => selector.append(text));
      for (const text of ['b', 'a', 'b', 'b', 'b', 'c']) items[0].text = text;
      c.elm_object_item_domain_part_text_translatable_set(items[1], null, null, true);
      await screenshot(win);
      return items.map(({ text }) => text);`;
    expect(await resultOf(body)).to.deep.equal(['c', 'b']);
  });

  it('stay the rows of a picture that is over 8,191 pixels wide', async () => {
    const body = `return [8191, 8192, 9000, 16384].map((width) => {
        const image = c.evas_object_image_add(win.canvas);
        const pixels = Uint8Array.from({ length: width * 8 }, (_, at) => (at % 4 === 3 ? 255 : at % 251));
        c.evas_object_image_size_set(image, width, 2);
        c.evas_object_image_data_set(image, pixels);
        return [c.evas_object_image_stride_get(image) / width, Buffer.compare(c.evas_object_image_data_get(image, false), pixels)];
      });`;
    expect(await resultOf(body)).to.deep.equal(Array(4).fill([4, 0]));
  });

  it('stays the drawing of a map, which is left out if its object is too wide', async () => {
    const body = `const shown = [];
      for (const width of [32767, 65536]) {
        const box = new efl.EvasBox(win, { geometry: [0, 0, width, 3] });
        c.evas_object_smart_member_add(new efl.Rectangle(win, { geometry: [0, 0, width, 3], color: [255, 0, 0, 255] }), box);
        const map = c.evas_map_new(4);
        c.evas_map_util_points_populate_from_object(map, box);
        c.evas_map_util_zoom(map, 0.25, 20, 0, 0);
        c.evas_map_smooth_set(map, false);
        c.evas_object_map_set(box, map);
        c.evas_object_map_enable_set(box, true);
        const { data } = await screenshot(win);
        shown.push(data[4 * (200 * 30 + 50)] === 255);
        box.delete();
      }
      return shown;`;
    expect(await resultOf(body)).to.deep.equal([true, false]);
  });

  it('stays the cursor, on every line of wrapped text that changes direction', async () => {
    const body = `const entry = new efl.Entry(win, { text: 'שלום abc שלום', lineWrap: 'word', size: [10, 200] });
      await settle();
      const tops = Array.from({ length: 14 }, (_, place) => {
        c.elm_entry_cursor_pos_set(entry, place);
        return c.elm_entry_cursor_geometry_get(entry).at(-3);
      });
      return new Set(tops).size;`;
    expect(await resultOf(body)).to.equal(3);
  });

  it('stays a paste of the markup that an entry offers', async () => {
    const body = `const entry = (win.content = new efl.Entry(win));
      const pasted = [];
      for (const length of [24, 40, 56]) {
        entry.text = 'x'.repeat(length);
        c.elm_entry_select_all(entry);
        await settle();
        c.elm_entry_selection_copy(entry);
        c.elm_entry_select_none(entry);
        await settle();
        pasted.push((await efl.primarySelection.readText()).length);
      }
      return pasted;`;
    expect(await resultOf(body)).to.deep.equal([24, 40, 56]);
  });

  it("stays a theme's script, which is sent fewer values than it reads", async () => {
    const parts = fileURLToPath(new URL('../edje/fixtures/parts.edc', import.meta.url));
    const body = `const host = new efl.Edje(win, { file: [${JSON.stringify(parts)}, 'echo'] });
      host.sendMessage({ id: 1, type: 'int-set', value: [7] });
      return (await new Promise((resolve) => host.once('message', resolve))).value.slice(1);`;
    expect(await resultOf(body)).to.deep.equal([0, 0]);
  });

  it("stay a colour selector's keys, once its palette is cleared", async () => {
    const body = `const selector = (win.content = new efl.Colorselector(win, { mode: 'both', color: [200, 40, 40, 255] }));
      await settle();
      c.elm_object_focus_set(selector, true);
      const press = (key) => c.evas_event_feed_key_down(win.canvas, key, key, null, null, 0);
      selector.clearPalette();
      press('Up');
      selector.clearPalette();
      press('Right');
      return c.elm_colorselector_palette_items_get(selector);`;
    expect(await resultOf(body)).to.deep.equal([]);
  });

  it('stays a range of several lines, in a style with an ellipsis', async () => {
    const body = `${textblockWith('wrap=word ellipsis=1.0', 'One<br/>two<br/>three', [100, 100])}
      c.evas_textblock_cursor_pos_set(to, 12);
      return c.evas_textblock_cursor_range_geometry_get(from, to).length;`;
    expect(await resultOf(body)).to.equal(3);
  });

  it('stays any point of a text too narrow for its margin, or its items', async () => {
    const markup = ' one  <item absize=90x40 href=x></item> two <tab/> שלום';
    const body = `${textblockWith('wrap=mixed left_margin=20', markup, [1, 300])}
      const places = Array.from({ length: 300 }, (_, y) => {
        c.evas_textblock_cursor_char_coord_set(from, y % 40, y);
        return c.evas_textblock_cursor_pos_get(from);
      });
      return Math.max(...places);`;
    expect(await resultOf(body)).to.equal(18);
  });

  it('stays a diskselector that is too narrow to have thirds', async () => {
    const body = `const disk = new efl.Diskselector(win, { size: [25, 25] });
      const items = ['January', 'February', 'March'].map((month) => disk.append(month));
      for (const width of [25, 2, 1]) {
        disk.size = [width, 100];
        for (const item of items) (item.selected = true), await settle();
      }
      return disk.size;`;
    expect(await resultOf(body)).to.deep.equal([3, 100]);
  });
});
