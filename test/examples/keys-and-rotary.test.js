import { expect } from 'chai';
import { drive } from './drive.js';

describe('the key and rotary examples', () => {
  for (const example of ['hardware-keys', 'hardware-keys-c']) {
    it(`${example} opens a popup on Menu, and closes it on Back`, async () => {
      const body = `const open = [];
        for (const key of ['Menu', 'Menu', 'XF86Back', 'XF86Back']) {
          await pressKey(win, key);
          await settle();
          open.push(queryByText('Back closes this.') !== null);
        }
        return open;`;
      expect(await drive(example, body)).to.deep.equal([true, true, false, false]);
    });
  }

  it('rotary-handler counts detents', async () => {
    const body = `for (const way of ['clockwise', 'clockwise', 'counter-clockwise']) await rotate(way);
      return win.content.text;`;
    expect(await drive('rotary-handler', body)).to.equal('counter-clockwise: 1');
  });

  it('rotary-slider moves its slider, within its range', async () => {
    const body = `for (const way of ['counter-clockwise', 'clockwise', 'clockwise']) await rotate(way);
      return win.content.value;`;
    expect(await drive('rotary-slider', body)).to.equal(2);
  });
});
