import { once } from 'node:events';
import { expect } from 'chai';
import { Button, GestureLayer, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';

describe('GestureLayer', () => {
  let win, canvas, layer, now;
  const moveTo = (x, y) => c.evas_event_feed_mouse_move(canvas, x, y, (now += 10));
  const down = () => c.evas_event_feed_mouse_down(canvas, 1, 0, (now += 10));
  const up = () => c.evas_event_feed_mouse_up(canvas, 1, 0, (now += 10));
  const tap = () => [down(), up()];
  const next = (name) => once(layer, name).then(([payload]) => payload);

  function finger(action, x, y) {
    const flags = action === 'move' ? [] : [0];
    c[`evas_event_feed_multi_${action}`](canvas, 1, x, y, 1, 1, 1, 1, 0, x, y, ...flags, (now += 10));
  }

  beforeEach(async () => {
    win = new Window({ size: [400, 400], visible: true });
    win.content = new Button(win);
    layer = new GestureLayer(win.content, { doubleTapTimeout: 0.05, longTapTimeout: 0.02 });
    await settle();
    [canvas, now] = [win.canvas, 1000];
    c.evas_event_feed_mouse_in(canvas, now);
    moveTo(100, 200);
  });

  for (const [count, name] of ['tap', 'doubletap', 'tripletap'].entries()) {
    it(`recognises a ${name}`, async () => {
      const ended = next(`${name},end`);
      for (let done = 0; done <= count; done++) tap();
      expect(await ended).to.include({ x: 100, y: 200, n: 1 });
    });
  }

  it('recognises a long tap', async () => {
    const [held, ended] = [next('longtap,move'), next('longtap,end')];
    down();
    await held;
    up();
    expect(await ended).to.include({ x: 100, y: 200 });
  });

  it('starts a tap and hold with a tap, and aborts it when no hold follows', async () => {
    layer.doubleTapTimeout = 0.3;
    const started = next('taphold,start');
    tap();
    expect(await started).to.include({ x: 100, y: 200 });
    await next('taphold,abort');
  });

  it('gives a stroke as momentum, a line and a flick, and aborts the tap', async () => {
    const ends = Promise.all(['momentum,end', 'line,end', 'flick,end', 'tap,abort'].map(next));
    down();
    for (let x = 150; x <= 350; x += 50) moveTo(x, 200);
    up();
    const [momentum, line, flick] = await ends;
    expect(momentum).to.include({ x2: 350, y2: 200, my: 0, n: 1 });
    expect(momentum.mx).to.be.above(0);
    expect([line.angle, flick.angle, line.momentum.x2]).to.deep.equal([90, 90, 350]);
  });

  it('recognises two fingers that spread and turn', async () => {
    const ends = Promise.all([next('zoom,end'), next('rotate,end')]);
    down();
    finger('down', 150, 200);
    for (let step = 1; step <= 8; step++) finger('move', 150 + step * 15, 200 + step * 20);
    finger('up', 270, 360);
    up();
    const [zoom, turn] = await ends;
    expect(zoom.zoom).to.be.above(1.5);
    expect(turn.angle - turn.baseAngle).to.be.within(5, 45);
  });

  it('lets a listener delete the window', async () => {
    layer.on('tap,start', () => win.delete());
    const gone = once(win, 'del');
    tap();
    await gone;
    expect(layer.deleted).to.equal(true);
  });

  it("adds, replaces and removes C's callbacks", async () => {
    const calls = [];
    const [replaced, kept, removed] = ['replaced', 'kept', 'removed'].map(
      (name) => (info) => calls.push([name, info.x]),
    );
    const which = [layer, c.ELM_GESTURE_N_TAPS, c.ELM_GESTURE_STATE_START];
    c.elm_gesture_layer_cb_add(...which, replaced);
    c.elm_gesture_layer_cb_set(...which, kept);
    c.elm_gesture_layer_cb_add(...which, removed);
    c.elm_gesture_layer_cb_del(...which, removed);
    tap();
    await settle();
    expect(calls).to.deep.equal([['kept', 100]]);
    expect(() => c.elm_gesture_layer_cb_add(layer, c.ELM_GESTURE_LAST, 0, kept)).to.throw(RangeError);
  });
});
