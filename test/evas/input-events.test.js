import { expect } from 'chai';
import { once } from 'node:events';
import { Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { pressKey } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { blackWindow } from './scene.js';

describe('input events', () => {
  let win, canvas, target;
  const record = (object, ...names) => {
    const seen = [];
    for (const name of names) object.on(name, (event) => seen.push({ name, ...event }));
    return seen;
  };
  const press = (x, y, flags = c.EVAS_BUTTON_NONE) => {
    c.evas_event_feed_mouse_move(canvas, x, y, 1);
    c.evas_event_feed_mouse_down(canvas, 3, flags, 2);
    c.evas_event_feed_mouse_up(canvas, 3, flags, 3);
  };

  beforeEach(async () => {
    win = await blackWindow();
    canvas = win.canvas;
    target = new Rectangle(win, { geometry: [10, 10, 50, 50] });
    c.evas_event_feed_mouse_in(canvas, 0);
    c.evas_event_feed_mouse_move(canvas, 100, 100, 0);
  });

  it('gives the pointer’s place, button and modifiers', () => {
    const seen = record(
      target,
      'mouse,in',
      'mouse,move',
      'mouse,down',
      'mouse,up',
      'mouse,wheel',
      'mouse,out',
    );
    c.evas_event_feed_mouse_move(canvas, 15, 15, 0);
    c.evas_key_modifier_on(canvas, 'Shift');
    c.evas_key_lock_on(canvas, 'Caps_Lock');
    press(20, 30);
    c.evas_event_feed_mouse_wheel(canvas, 1, -2, 4);
    c.evas_event_feed_mouse_move(canvas, 100, 100, 5);
    const last = (name) => seen.findLast((event) => event.name === name);
    expect(last('mouse,in')).to.include({ x: 15, y: 15, buttons: 0 });
    expect(last('mouse,move')).to.deep.include({ x: 20, y: 30, previous: { x: 15, y: 15 } });
    expect(last('mouse,down')).to.include({ x: 20, y: 30, button: 3, clicks: 1, timestamp: 2 });
    expect(last('mouse,up').modifiers).to.include({ shift: true, control: false });
    expect(last('mouse,up').locks).to.include({ capsLock: true, numLock: false });
    expect(last('mouse,wheel')).to.include({ direction: 'horizontal', z: -2 });
    expect(last('mouse,out')).to.include({ x: 100, y: 100 });
    expect(c.evas_key_modifier_is_set(c.evas_key_modifier_get(canvas), 'Shift')).to.equal(true);
    expect(c.evas_key_lock_is_set(c.evas_key_lock_get(canvas), 'Num_Lock')).to.equal(false);
  });

  it('counts clicks', () => {
    const seen = record(target, 'mouse,down');
    press(20, 20);
    press(20, 20, c.EVAS_BUTTON_DOUBLE_CLICK);
    expect(seen.map(({ clicks }) => clicks)).to.deep.equal([1, 2]);
  });

  it('reports further fingers, holds and pen axes', () => {
    const seen = record(target, 'multi,down', 'multi,move', 'multi,up', 'hold', 'axis,update');
    c.evas_event_feed_mouse_move(canvas, 20, 20, 0);
    c.evas_event_feed_multi_down(canvas, 1, 21, 22, 3, 3, 3, 0.5, 0, 21.5, 22, 0, 1);
    c.evas_event_feed_multi_move(canvas, 1, 25, 26, 3, 3, 3, 0.5, 0, 25, 26, 2);
    c.evas_event_feed_multi_up(canvas, 1, 25, 26, 3, 3, 3, 0.5, 0, 25, 26, 0, 3);
    c.evas_event_feed_hold(canvas, 1, 4);
    c.evas_event_feed_axis_update(canvas, 5, 0, 7, [{ label: c.EVAS_AXIS_LABEL_PRESSURE, value: 0.25 }]);
    expect(seen.map(({ name }) => name)).to.deep.equal([
      'multi,down',
      'multi,move',
      'multi,up',
      'hold',
      'axis,update',
    ]);
    expect(seen[0]).to.include({ finger: 1, x: 21.5, y: 22, pressure: 0.5 });
    expect(seen[1]).to.include({ x: 25, y: 26 });
    expect(seen[3]).to.include({ hold: true });
    expect(seen[4].axis).to.deep.include({ label: 'pressure', value: 0.25 });
  });

  it('shows that an event was handled to the objects under it, in both APIs', () => {
    const middle = new Rectangle(win, { geometry: target.geometry, repeatEvents: true });
    const top = new Rectangle(win, { geometry: target.geometry, repeatEvents: true });
    const handled = [];
    top.on('mouse,down', (event) => (event.handled = true));
    c.evas_object_event_callback_add(middle, c.EVAS_CALLBACK_MOUSE_UP, (_e, _obj, event) => {
      event.event_flags |= c.EVAS_EVENT_FLAG_ON_HOLD;
    });
    for (const name of ['mouse,move', 'mouse,down', 'mouse,up'])
      target.on(name, (event) => handled.push(event.handled));
    c.evas_event_feed_mouse_move(canvas, 15, 15, 0);
    handled.length = 0;
    press(20, 20);
    expect(handled).to.deep.equal([false, true, true]);
  });

  it('does not let an old event mark a later one', () => {
    const top = new Rectangle(win, { geometry: target.geometry, repeatEvents: true });
    let old, handled;
    top.on('mouse,down', (event) => (old = event)).on('mouse,up', () => (old.handled = true));
    target.on('mouse,up', (event) => (handled = event.handled));
    press(20, 20);
    expect(handled).to.equal(false);
  });

  it('passes events through, or drops them', () => {
    const cover = new Rectangle(win, { geometry: target.geometry, passEvents: true });
    const seen = record(target, 'mouse,down');
    press(20, 20);
    cover.set({ passEvents: false });
    press(21, 21);
    cover.delete();
    target.freezeEvents = true;
    press(22, 22);
    expect(seen.map(({ x }) => x)).to.deep.equal([20]);
  });

  it('sends keys to the focus, and to a grab', async () => {
    const grabber = new Rectangle(win);
    const [focused, grabbed] = [record(target, 'focus,in', 'key,down'), record(grabber, 'key,down')];
    target.canvasFocus = true;
    expect(grabber.grabKey('s', { modifiers: ['control'], exclusive: true })).to.equal(true);
    await pressKey(win, 'a');
    await pressKey(win, 'Control+s');
    grabber.ungrabKey('s', { modifiers: ['control'] });
    await pressKey(win, 'Control+s');
    expect(focused[0].name).to.equal('focus,in');
    expect(focused[1]).to.include({ keyname: 'a', string: 'a' });
    expect(focused.filter(({ keyname }) => keyname === 's')).to.have.length(1);
    expect(grabbed.map(({ keyname, modifiers }) => [keyname, modifiers.control])).to.deep.equal([
      ['s', true],
    ]);
  });

  it('runs a pushed callback after the listeners', () => {
    const order = [];
    target.on('mouse,down', () => {
      c.evas_post_event_callback_push(canvas, () => void order.push('pushed'));
      order.push('listener');
    });
    press(20, 20);
    expect(order).to.deep.equal(['listener', 'pushed']);
    expectEflError(() => c.evas_post_event_callback_push(canvas, () => true), 'ERR_EFL_INVALID_STATE');
  });

  it('tells of frames and of the focus on the canvas', async () => {
    const focused = once(canvas, 'object,focus,in');
    target.canvasFocus = true;
    expect(await focused).to.deep.equal([target]);
    let frames = 0;
    const count = () => frames++;
    c.evas_event_callback_add(canvas, c.EVAS_CALLBACK_RENDER_PRE, count);
    const [{ updatedArea }] = await once(canvas, 'render,post');
    expect(updatedArea[0]).to.have.keys('x', 'y', 'w', 'h');
    c.evas_event_callback_del(canvas, c.EVAS_CALLBACK_RENDER_PRE, count);
    const before = frames;
    target.move(30, 30);
    await once(canvas, 'render,post');
    expect([before > 0, frames]).to.deep.equal([true, before]);
  });

  it('lists the devices', () => {
    const keyboard = canvas.defaultDevice('keyboard');
    expect(keyboard.kind).to.equal('keyboard');
    expect(keyboard.parent.kind).to.equal('seat');
    expect(canvas.listDevices()).to.include(keyboard);
  });
});
