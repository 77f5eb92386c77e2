import { expect } from 'chai';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EvasImage, Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { blackWindow, BLUE, colorsAt, RED } from './scene.js';

const pixelsOf = (...colors) => ({ width: colors.length, height: 1, data: new Uint8Array(colors.flat()) });

describe('EvasImage', () => {
  let win, image;
  const halves = () => colorsAt(win, [25, 25], [75, 25]);
  beforeEach(async () => {
    win = await blackWindow();
    image = new EvasImage(win, { size: [100, 50], smooth: false, pixels: pixelsOf(RED, BLUE) });
  });

  it('shows pixels, and gives back a copy', async () => {
    expect(await halves()).to.deep.equal([RED, BLUE]);
    image.pixels.data.fill(0);
    expect(image.pixels).to.deep.equal(pixelsOf(RED, BLUE));
    image.pixels = pixelsOf(BLUE, [255, 0, 0, 51]);
    expect(image.pixels).to.deep.equal(pixelsOf(BLUE, [255, 0, 0, 51]));
    expect(await halves()).to.deep.equal([BLUE, [51, 0, 0, 255]]);
    image.pixels = null;
    expect(image.pixels).to.equal(null);
  });

  it('has C’s premultiplied ARGB in node-efl/c', async () => {
    const data = c.evas_object_image_data_get(image, true);
    const words = new Uint32Array(data.buffer);
    expect([...words]).to.deep.equal([0xffff0000, 0xff0000ff]);
    words.reverse();
    c.evas_object_image_data_set(image, data);
    data.fill(0);
    expect(await halves()).to.deep.equal([BLUE, RED]);
    expect(c.evas_color_argb_premul(51, 255, 0, 255)).to.deep.equal([51, 0, 51]);
    expect(c.evas_color_hsv_to_rgb(240, 1, 1)).to.deep.equal([0, 0, 255]);
  });

  it('saves, loads, decodes and preloads files', async () => {
    const file = join(process.env.HOME, 'two pixels é.png');
    image.save(file);
    const [loaded, decoded] = [new EvasImage(win), new EvasImage(win)];
    loaded.file = file;
    const preloaded = once(loaded, 'preloaded');
    c.evas_object_image_preload(loaded, false);
    await preloaded;
    decoded.decode(readFileSync(file));
    expect([loaded.file, loaded.pixels, decoded.pixels]).to.deep.equal([file, image.pixels, image.pixels]);
    loaded.imageOrientation = 'orient-90';
    expect(loaded.pixels).to.deep.equal({ ...image.pixels, width: 1, height: 2 });
  });

  it('names why a file cannot be loaded', () => {
    const file = join(process.env.HOME, 'broken.png');
    expect(expectEflError(() => (image.file = file), 'ERR_EFL_LOAD').message).to.match(
      /broken\.png.*(exist|ENOENT)/,
    );
    writeFileSync(file, 'not a picture');
    expectEflError(() => (image.file = file), 'ERR_EFL_LOAD');
    for (const contents of [Buffer.from('not a picture'), Buffer.alloc(0)])
      expectEflError(() => image.decode(contents), 'ERR_EFL_LOAD');
  });

  it('mirrors another object, but never itself', async () => {
    image.source = new Rectangle(win, { geometry: [150, 150, 10, 10], color: BLUE });
    expect([await halves(), image.pixels]).to.deep.equal([[BLUE, BLUE], null]);
    const second = new EvasImage(win, { source: image });
    expect(() => (image.source = second)).to.throw(RangeError, /itself/);
    expect(() => (image.source.clipper = image)).to.throw(RangeError, /clipped by/);
  });

  it('refuses absurd sizes and buffers of the wrong length', () => {
    expect(() => c.evas_object_image_size_set(image, 16384, 16384)).to.throw(RangeError, /pixels/);
    expect(() => c.evas_object_image_data_set(image, new Uint8Array(4))).to.throw(RangeError, /8 bytes/);
    expect(() => c.evas_data_argb_premul(new Uint8Array(4), 2)).to.throw(RangeError, /len/);
    expect(() => (image.pixels = { ...pixelsOf(RED), width: 9 })).to.throw(RangeError, /data/);
    expect(image.pixels).to.deep.equal(pixelsOf(RED, BLUE));
  });
});
