import { expect } from 'chai';
import { CircleGenlist, CircleScroller, Genlist, Rectangle, rotary, Scroller } from 'node-efl';
import { settle, waitFor } from 'node-efl/testing';
import { rimColors, turn, watchFace } from './scene.js';

describe('scrolling by rotation', () => {
  let win, page;
  beforeEach(async () => ({ win, page } = await watchFace()));

  async function scrolled(minSize, props) {
    const scroller = new Scroller(page, props);
    scroller.content = new Rectangle(scroller, { minSize, color: [0, 0, 0, 255] });
    page.pack(scroller, 0, 0, 360, 360);
    const circle = new CircleScroller(scroller);
    rotary.activate(circle);
    await settle();
    return { scroller, circle };
  }

  it('moves a scroller by 32 pixels, and its bar with it', async () => {
    const { scroller, circle } = await scrolled([360, 1440]);
    await turn(3);
    await turn(-1);
    expect([scroller.scrollRegion[1], circle.angle, circle.angleOffset]).to.deep.equal([64, 22.5, 49]);
    scroller.freezeScroll();
    await turn(1);
    expect(scroller.scrollRegion[1]).to.equal(64);
  });

  it('turns pages, sideways where there is nothing below', async () => {
    const { scroller, circle } = await scrolled([1080, 360], { pageSize: [360, 0] });
    await turn(1);
    expect(scroller.currentPage).to.deep.equal([1, 0]);
    expect(circle.arc('horizontal,scroll,bar')).to.include({ angle: 30, angleOffset: -15 });
  });

  it('fades an automatic bar at rest, and keeps one that is on', async () => {
    const { circle } = await scrolled([360, 1440]);
    const blue = async () => (await rimColors(win, 169, [55]))[0][2];
    circle.lineWidth = 8;
    await waitFor(async () => (await blue()) === 0);
    circle.scrollbars = ['off', 'on'];
    expect(await blue()).to.equal(255);
  });

  it('brings the next row of a genlist to the middle', async () => {
    const list = new Genlist(page);
    page.pack(list, 0, 40, 360, 280);
    const rows = Array.from({ length: 60 }, (_, row) => list.append(row));
    const circle = new CircleGenlist(list);
    rotary.activate(list);
    await settle();
    rows[20].show('middle');
    await settle();
    const [top, offset] = [list.scrollRegion[1], circle.angleOffset];
    await turn(3);
    await turn(-1);
    expect(list.scrollRegion[1] - top).to.equal((2 * list.contentSize[1]) / 60);
    expect(circle.angleOffset - offset).to.be.closeTo(3, 1e-6);
  });
});
