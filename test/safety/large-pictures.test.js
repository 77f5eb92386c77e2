// Pictures, and objects that Evas draws as pictures, at sizes where its software renderer overflows.
import { expect } from 'chai';
import { resultOf } from './isolated.js';

const SETUP = `const picture = (geometry) => {
    const image = c.evas_object_image_filled_add(win.canvas);
    c.evas_object_image_size_set(image, 1, 1);
    c.evas_object_image_alpha_set(image, true);
    c.evas_object_image_data_copy_set(image, Uint8Array.of(0, 0, 255, 255));
    return image.set({ geometry, visible: true });
  };
  const red = (geometry) => new efl.Rectangle(win, { geometry, color: [255, 0, 0, 255], visible: true });
  const colourAt = async (x, y) => {
    await settle();
    return [...(await screenshot(win)).data.subarray(4 * (200 * y + x)).slice(0, 3)];
  };`;
const RED = [255, 0, 0];
const BLUE = [0, 0, 255];

const SURFACES = {
  'a mapped object': `const box = new efl.EvasBox(win, { geometry, visible: true });
    c.evas_object_smart_member_add(red(geometry), box);
    const map = c.evas_map_new(4);
    c.evas_map_util_points_populate_from_geometry(map, 0, 0, 100, 100, 0);
    c.evas_object_map_set(box, map);
    c.evas_object_map_enable_set(box, true);
    made.push(box);`,
  "a proxy's source": `const [source, proxy] = [red(geometry), picture([0, 0, 100, 100])];
    c.evas_object_image_source_set(proxy, source);
    c.evas_object_image_source_visible_set(proxy, false);
    made.push(proxy, source);`,
  'a mask': `made.push(red([0, 0, 100, 100]), picture(geometry));
    c.evas_object_clip_set(...made);`,
};

// On X a thread of Evas's own does the drawing, through other functions.
for (const [engine, env] of [
  ['on X', {}],
  ['off screen', { ELM_ENGINE: 'buffer' }],
]) {
  describe(`a large picture ${engine}`, () => {
    for (const [name, make] of Object.entries(SURFACES)) {
      it(`is left out, as ${name} that has too many pixels`, async () => {
        const body = `${SETUP}
          const shown = [];
          for (const size of [[100, 100], [30_000, 30_000], [65_536, 65_536], [1e6, 65_536], [60, 2e6]]) {
            const [geometry, made] = [[0, 0, ...size], []];
            ${make}
            shown.push((await colourAt(50, 50)).join() === '${RED}');
            for (const object of made) object.delete();
          }
          return shown;`;
        expect(await resultOf(body, env)).to.deep.equal([true, false, false, false, false]);
      });
    }

    it('leaves no scaled copy behind, once it was left out', async () => {
      const body = `${SETUP}
        for (let round = 0; round < 3; round++) {
          const [geometry, made] = [[0, 0, 65_536, 65_536], []];
          ${SURFACES["a proxy's source"]}
          c.evas_object_image_border_set(proxy, 8, 8, 8, 8);
          for (let x = 0; x < 8; x++) (proxy.move(x, 0), await colourAt(0, 0));
          for (const object of made) object.delete();
        }
        const small = picture([0, 0, 50, 50]);
        for (let x = 0; x < 8; x++) (small.move(x, 0), await colourAt(0, 0));
        c.evas_image_cache_flush(win.canvas);
        return colourAt(20, 20);`;
      expect(await resultOf(body, env)).to.deep.equal(RED);
    });

    it('hides nothing, as a snapshot that has too many pixels', async () => {
      const body = `${SETUP}
        red([0, 0, 100, 100]);
        const snapshot = c.evas_object_image_filled_add(win.canvas).set({ geometry: [0, 0, 1e6, 65_535], visible: true });
        c.evas_object_image_alpha_set(snapshot, true);
        c.evas_object_image_snapshot_set(snapshot, true);
        return colourAt(50, 50);`;
      expect(await resultOf(body, env)).to.deep.equal(RED);
    });

    it('is scaled down by a proxy, from over 32,767 pixels', async () => {
      const body = `${SETUP}
        const source = new efl.EvasBox(win, { geometry: [0, 150, 40_000, 2], visible: true });
        for (const half of [red([0, 150, 20_000, 2]), red([20_000, 150, 20_000, 2]).set({ color: [${BLUE}, 255] })])
          c.evas_object_smart_member_add(half, source);
        const proxy = picture([0, 0, 200, 100]);
        c.evas_object_image_source_set(proxy, source);
        c.evas_object_image_source_clip_set(proxy, false);
        return [await colourAt(99, 50), await colourAt(100, 50)];`;
      expect(await resultOf(body, env)).to.deep.equal([RED, BLUE]);
    });

    it('shows its far end when it is much enlarged without smoothing', async () => {
      const body = `${SETUP}
        const image = picture([200 - 16_384 * 50, 0, 16_384 * 50, 100]).set({ smooth: false });
        c.evas_object_image_size_set(image, 16_384, 1);
        const pixels = new Uint32Array(16_384).fill(0xffff0000).fill(0xff0000ff, -1);
        c.evas_object_image_data_copy_set(image, new Uint8Array(pixels.buffer));
        return [await colourAt(149, 50), await colourAt(150, 50)];`;
      expect(await resultOf(body, env)).to.deep.equal([RED, BLUE]);
    });
  });
}

describe('a file that is over 32,767 pixels a side', () => {
  for (const [width, height] of [
    [40_000, 2],
    [2, 65_000],
  ]) {
    it(`is not read, turned or saved at ${width} by ${height}`, async () => {
      const body = `const { PNG } = await import('pngjs');
        const image = c.evas_object_image_filled_add(win.canvas).set({ size: [100, 100], visible: true });
        c.evas_object_image_memfile_set(image, PNG.sync.write(new PNG({ width: ${width}, height: ${height} })), 'png', null);
        await settle();
        return [
          () => c.evas_object_image_data_get(image),
          () => c.evas_object_image_data_copy_set(image, new Uint8Array(4)),
          () => c.evas_object_image_orient_set(image, c.EVAS_IMAGE_ORIENT_90),
          () => c.evas_object_image_save(image, '/nonexistent/copy.png', null, null),
        ].map((call) => { try { call(); } catch (error) { return error.message.split(': ')[1]; } });`;
      expect(await resultOf(body)).to.deep.equal(
        Array(4).fill('the image is over 32767 pixels wide or high'),
      );
    });
  }
});
