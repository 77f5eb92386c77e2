import { expect } from 'chai';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Bg,
  Bubble,
  Conformant,
  Flip,
  Frame,
  Label,
  Mapbuf,
  Panel,
  Panes,
  Rectangle,
  Scroller,
  Window,
} from 'node-efl';
import { click, drag, screenshot, scroll, settle } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';

function filledWith(Holder, props) {
  const win = new Window({ size: [300, 200], visible: true });
  const holder = new Holder(win, props);
  win.content = holder;
  return holder;
}
const red = (parent, props) => new Rectangle(parent, { color: [255, 0, 0, 255], ...props });
const middlePixel = async ({ window }) => (await screenshot(window)).pixel(150, 100);

describe('widgets that hold a content', () => {
  for (const Holder of [Bubble, Conformant, Frame, Mapbuf, Scroller]) {
    it(`${Holder.name} shows it, and deletes the one before`, async () => {
      const holder = filledWith(Holder);
      const first = new Label(holder);
      holder.content = first;
      holder.content = red(holder, { weight: [1, 1], align: [-1, -1] });
      expect([first.deleted, await middlePixel(holder)]).to.eql([true, [255, 0, 0, 255]]);
      expect(() => (holder.content = holder)).to.throw(RangeError, 'inside itself');
    });
  }

  it('Frame folds when its title is clicked', async () => {
    const frame = filledWith(Frame, { text: 'Title', autoCollapse: true });
    const clicked = once(frame, 'clicked');
    await click(frame, { position: [30, 10] });
    await clicked;
    expect(frame.collapsed).to.equal(true);
  });

  it('Panes follows a drag of its bar', async () => {
    const panes = filledWith(Panes, { leftShare: 0.5 });
    panes.set({ left: red(panes), right: red(panes) });
    const signals = Promise.all([once(panes, 'press'), once(panes, 'unpress')]);
    await drag(panes, { by: [-75, 0] });
    await signals;
    expect(panes.leftShare).to.be.closeTo(0.25, 0.05);
    expect(panes.right.size[0]).to.be.above(2 * panes.left.size[0]);
  });

  it('Panel toggles, and tells how far a scrollable one has moved', async () => {
    const panel = filledWith(Panel, { scrollable: true, contentShare: 0.5, expanded: false });
    panel.content = red(panel);
    await settle();
    const signals = Promise.all([once(panel, 'scroll'), once(panel, 'toggled')]);
    panel.toggle();
    const [[moved]] = await signals;
    expect(panel.expanded).to.equal(true);
    expect(Object.values(moved).filter((share) => share >= 0 && share <= 1)).to.have.length(2);
    await settle();
    panel.expanded = false;
    await settle();
  });

  it('Flip can be awaited', async () => {
    const flip = filledWith(Flip);
    flip.set({ front: new Label(flip), back: red(flip) });
    await flip.flipTo('front');
    await flip.flip('cube-left');
    expect([flip.frontVisible, await middlePixel(flip)]).to.eql([false, [255, 0, 0, 255]]);
    const turning = flip.flip();
    flip.delete();
    await turning;
  });

  it('Mapbuf tints its corners', () => {
    const buffer = filledWith(Mapbuf);
    buffer.setPointColor(3, 10, 20, 30, 40);
    expect(buffer.getPointColor(3)).to.eql([10, 20, 30, 40]);
    expect(() => buffer.getPointColor(4)).to.throw(RangeError);
  });
});

describe('Bg', () => {
  it('shows a colour or a picture, and names a missing file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'node-efl-bg-'));
    try {
      const file = join(folder, 'blue.png');
      await screenshot(filledWith(Bg, { fillColor: [0, 0, 255] }).window, file);
      const bg = filledWith(Bg, { file });
      expect(expectEflError(() => (bg.file = join(folder, 'no.png')), 'ERR_EFL_LOAD').message).to.include(
        'no.png',
      );
      expect([bg.file, await middlePixel(bg)]).to.eql([file, [0, 0, 255, 255]]);
      bg.file = '';
      expect(bg.file).to.equal('');
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('Scroller', () => {
  async function longScroller(props) {
    const scroller = filledWith(Scroller, { scrollbars: ['off', 'off'], ...props });
    scroller.content = red(scroller, { minSize: [100, 1000] });
    await settle();
    return scroller;
  }

  it('shows a region, and tells of the edge', async () => {
    const scroller = await longScroller();
    const edge = once(scroller, 'edge,bottom');
    scroller.showRegion(0, 990, 10, 10);
    await edge;
    const [, top, , height] = scroller.scrollRegion;
    expect([top + height, scroller.contentSize[1]]).to.eql([1000, 1000]);
  });

  it('pages by a size in pixels', async () => {
    const scroller = await longScroller({ pageSize: [0, 250] });
    scroller.showPage(0, 2);
    await settle();
    expect([scroller.currentPage, scroller.lastPage, scroller.scrollRegion[1]]).to.eql([[0, 2], [0, 3], 500]);
  });

  it('follows the wheel, unless told not to', async () => {
    const scroller = await longScroller({ wheelScrolls: false });
    await scroll(scroller, { by: [0, 2] });
    expect(scroller.scrollRegion[1]).to.equal(0);
    scroller.wheelScrolls = true;
    await scroll(scroller, { by: [0, 2] });
    expect(scroller.scrollRegion[1]).to.be.above(0);
  });
});

describe('a window with the focus in a Panel', () => {
  it('closes with no error from EFL', async () => {
    const { code, stderr } = await runProgram(`
      import { Box, Button, Panel, Window } from 'node-efl';
      import { settle } from 'node-efl/testing';
      const win = new Window({ size: [200, 200], visible: true });
      const [other, panel] = [new Button(win), new Panel(win, { expand: true, fill: true })];
      win.content = new Box(win).pack(other, panel);
      panel.content = new Button(panel);
      for (const expanded of [false, true]) {
        await settle();
        panel.expanded = expanded;
      }
      await settle();
      win.delete();`);
    expect({ code, stderr }).to.eql({ code: 0, stderr: '' });
  });
});
