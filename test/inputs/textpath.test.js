import { expect } from 'chai';
import { Textpath } from 'node-efl';
import { screenshot } from 'node-efl/testing';
import { stage } from './scene.js';

describe('Textpath', () => {
  it('draws its text on the circle and nowhere else', async () => {
    const { win, widget: path } = stage(Textpath, { align: [-1, -1], text: 'Around & around '.repeat(3) });
    await screenshot(win);
    path.setCircle(150, 0, 'cw');
    const shot = await screenshot(win);
    const distances = [];
    for (let y = 0; y < shot.height; y += 2) {
      for (let x = 0; x < shot.width; x += 2)
        if (shot.pixel(x, y)[0] > 128) distances.push(Math.hypot(x - 240, y - 240));
    }
    expect(distances).to.have.length.above(50);
    for (const distance of distances) expect(distance).to.be.within(125, 175);
  });
});
