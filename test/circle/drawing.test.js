import { expect } from 'chai';
import { Box, CircleObject, CircleSlider, CircleSpinner, Naviframe, rotary, Spinner } from 'node-efl';
import { resourceCounts, screenshot, settle, waitFor } from 'node-efl/testing';
import { rimColors, turn, watchFace } from './scene.js';

const RED = [255, 0, 0, 255];
const BLACK = [0, 0, 0, 255];
const QUARTERS = [45, 135, 225, 315];

describe('the picture of a circle object', () => {
  let win, page;
  beforeEach(async () => ({ win, page } = await watchFace()));
  const redAt = async (radius, middle) =>
    (await rimColors(win, radius, QUARTERS, middle))
      .map((color) => Number(String(color) === String(RED)))
      .join('');

  it('follows the value, clockwise from the top, over its track', async () => {
    const slider = new CircleSlider(page, { range: [0, 4], color: RED });
    rotary.activate(slider);
    expect(await rimColors(win, 176, [45])).to.deep.equal([[0, 36, 63, 255]]);
    for (const expected of ['1000', '1100', '1110', '1111']) {
      await turn(1);
      expect(await redAt(176)).to.equal(expected);
    }
    slider.set({ value: 1, angleOffset: 180 });
    expect(await redAt(176)).to.equal('0010');
    slider.set({ angleOffset: 0, angleRange: [90, 270], value: 4 });
    expect(await redAt(176)).to.equal('0110');
  });

  it('has the radius and width that it was given, and soft edges', async () => {
    new CircleObject(page, { angle: 360, radius: 100, lineWidth: 20, color: RED });
    expect([await redAt(86), await redAt(93), await redAt(107), await redAt(114)]).to.deep.equal([
      '0000',
      '1111',
      '1111',
      '0000',
    ]);
    const { data } = await screenshot(win);
    expect(new Set(data.filter((_, index) => index % 4 === 0)).size).to.be.above(50);
  });

  it('follows its parent, and then the place that the app gives it', async () => {
    const box = new Box(page);
    page.pack(box, 0, 0, 180, 180);
    const circle = new CircleObject(box, { angle: 360, radius: 160, lineWidth: 16, color: RED });
    expect(await redAt(80, [90, 90])).to.equal('1111');
    page.pack(box, 0, 180, 360, 180);
    expect([await redAt(80, [90, 90]), await redAt(80, [180, 270])]).to.deep.equal(['0000', '1111']);
    circle.geometry = [0, 0, 360, 360];
    page.pack(box, 0, 0, 90, 90);
    expect(await redAt(160)).to.equal('1111');
  });

  it('grows with its window', async () => {
    new CircleObject(page, { angle: 360, color: RED });
    win.size = [720, 720];
    await waitFor(() => page.size[0] === 720);
    expect(await redAt(352, [360, 360])).to.equal('1111');
  });

  it('is hidden with its page, and stays hidden if the app hid it', async () => {
    const nav = new Naviframe(page);
    page.pack(nav, 0, 0, 360, 360);
    const first = new Box(nav);
    const [circle] = [176, 100].map((radius) => new CircleObject(first, { angle: 360, radius, color: RED }));
    await nav.push(first, { titleEnabled: false });
    circle.hide();
    await nav.push(new Box(nav));
    expect(await redAt(100)).to.equal('0000');
    await nav.pop();
    expect([await redAt(100), await redAt(176)]).to.deep.equal(['1111', '0000']);
  });

  it("puts a spinner's mark on the rim of the window, wherever the app sets the value", async () => {
    const spinner = new Spinner(page, { range: [0, 8], value: 1 });
    page.pack(spinner, 130, 160, 100, 40);
    new CircleSpinner(spinner, { color: RED });
    expect(await redAt(165)).to.equal('1000');
    spinner.value = 5;
    expect(await redAt(165)).to.equal('0010');
  });

  it('leaves nothing behind', async () => {
    const makeAndDelete = async () => {
      const spinner = new Spinner(page);
      for (const made of [new CircleSlider(page, { value: 5 }), new CircleSpinner(spinner), spinner])
        made.delete();
      await settle();
      return { ...resourceCounts(), iterations: 0 };
    };
    expect(await makeAndDelete()).to.deep.equal(await makeAndDelete());
    expect(await rimColors(win, 176, [45])).to.deep.equal([BLACK]);
  });
});
