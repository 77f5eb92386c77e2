import { expect } from 'chai';
import { Button, Rectangle, Scroller, Slider } from 'node-efl';
import * as c from 'node-efl/c';
import {
  drag,
  hover,
  pointerDown,
  pointerMove,
  pointerUp,
  scroll,
  scrollIntoView,
  settle,
} from 'node-efl/testing';
import { failureOf, FILL, openScene } from './scene.js';

function openScroller() {
  const scroller = openScene().add(Scroller, FILL);
  scroller.content = new Rectangle(scroller, { minSize: [3000, 3000] });
  return scroller;
}

const offsetOf = (scroller) => c.elm_scroller_region_get(scroller).slice(0, 2);

describe('scroll', () => {
  it('turns the wheel on either axis, and resolves once scrolling has stopped', async () => {
    const scroller = openScroller();
    await scroll(scroller, { by: [0, 3] });
    const [x, y] = offsetOf(scroller);
    expect(x).to.equal(0);
    expect(y).to.be.above(0);
    await settle();
    expect(offsetOf(scroller)).to.deep.equal([x, y]);
    await scroll(scroller, { by: [0, -50] });
    await scroll(scroller, { by: [1, 0] });
    expect(offsetOf(scroller)[0]).to.be.above(0);
    expect(offsetOf(scroller)[1]).to.equal(0);
  });

  it('leaves content that fills the view where it is', async () => {
    const scroller = openScroller();
    await settle();
    c.elm_scroller_region_show(scroller, 500, 700, 10, 10);
    await settle();
    const before = offsetOf(scroller);
    await scrollIntoView(scroller.content);
    expect(offsetOf(scroller)).to.deep.equal(before).and.not.deep.equal([0, 0]);
  });
});

describe('drag', () => {
  it("moves a slider's knob", async () => {
    const slider = openScene().add(Slider);
    await drag(slider, { by: [200, 0] });
    expect(slider.value).to.equal(1);
  });

  it('presses, moves in steps and lets go on another target', async () => {
    const { win } = openScene();
    const from = new Rectangle(win, { geometry: [0, 0, 20, 20] });
    const to = new Rectangle(win, { geometry: [100, 200, 20, 20] });
    const events = [];
    for (const kind of ['down', 'move', 'up'])
      from.on(`mouse,${kind}`, ({ x, y }) => events.push(`${kind} ${x},${y}`));
    await drag(from, { to });
    expect(events).to.include.ordered.members(['move 10,10', 'down 10,10', 'move 20,30', 'move 30,50']);
    expect(events.slice(-2)).to.deep.equal(['move 110,210', 'up 110,210']);
  });

  it('needs one destination, which is in view', async () => {
    const { win, box } = openScene();
    expect(await failureOf(drag(box, {}))).to.be.instanceOf(TypeError);
    const far = new Rectangle(win, { geometry: [900, 0, 9, 9] });
    expect((await failureOf(drag(box, { to: far }))).message).to.include('Rectangle is outside');
  });
});

describe('the pointer', () => {
  it('hovers, and holds a button down', async () => {
    const { win, add } = openScene();
    const button = add(Button, { text: 'Hold' });
    const signals = [];
    for (const name of ['mouse,in', 'pressed', 'unpressed', 'clicked'])
      button.on(name, () => signals.push(name));
    await hover('Hold');
    await pointerDown(win);
    expect(signals).to.deep.equal(['mouse,in', 'pressed']);
    await pointerMove(win, 0, 0);
    await pointerUp(win);
    expect(signals).to.deep.equal(['mouse,in', 'pressed', 'unpressed']);
  });
});
