// Where EFL would read or write beyond the end of a text or a picture.
import { expect } from 'chai';
import { resultOf } from './isolated.js';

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

  it("stays a flipselector's short text", async () => {
    const body = `const selector = (win.content = new efl.Flipselector(win));
      const items = ['a', 'b'].map((text) => selector.append(text));
      for (const text of ['b', 'a', 'b', 'b', 'b', 'c']) items[0].text = text;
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
});
