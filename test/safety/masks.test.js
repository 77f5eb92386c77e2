import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('an image that clips an object, and has a map', () => {
  it('shows nothing beyond its own pixels', async () => {
    const body = `win.resize(900, 900);
      const background = (await screenshot(win)).pixel(300, 300);
      const mask = new efl.EvasImage(win, { size: [4, 4], visible: true });
      c.evas_object_image_size_set(mask, 4, 4);
      c.evas_object_image_filled_set(mask, true);
      new efl.Button(win, { size: [900, 900], visible: true }).clipper = mask;
      const map = c.evas_map_new(4);
      c.evas_map_util_points_populate_from_geometry(map, 0, 0, 900, 900, 0);
      c.evas_object_map_set(mask, map);
      c.evas_object_map_enable_set(mask, true);
      return [(await screenshot(win)).pixel(300, 300), background];`;
    const [shown, background] = await resultOf(body, { ELM_ENGINE: 'buffer' });
    expect(shown).to.deep.equal(background);
  });
});

describe('two boxes that are clipped by each other’s children', () => {
  const steps = [`a.clipper = inB`, `b.clipper = inA`, `inA.clipper = mask`];

  for (const last of steps) {
    it(`are refused where a mask would close the circle: ${last}`, async () => {
      const body = `const [a, b] = [0, 1].map(() => new efl.Box(win, { visible: true }));
        const [inA, inB, plain] = [0, 1, 2].map(() => new efl.Rectangle(win, { visible: true }));
        const mask = new efl.EvasImage(win, { visible: true });
        a.packEnd(inA);
        b.packEnd(inB);
        inA.clipper = plain;
        ${steps.filter((step) => step !== last).join(';')};
        try { ${last}; } catch (error) { return await screenshot(win), error.message; }`;
      expect(await resultOf(body)).to.match(/cannot be clipped by itself or by what it clips/);
    });
  }
});
