import { expect } from 'chai';
import { Box, Rectangle, rotary, Slider } from 'node-efl';
import * as c from 'node-efl/c';
import { pressKey, rotate, waitFor } from 'node-efl/testing';
import { uncaughtDuring } from '../support/errors.js';
import { callLog, focusedWindow } from './scene.js';

describe('rotation', () => {
  const { note, take } = callLog();
  let win, box, slider;
  beforeEach(async () => {
    win = await focusedWindow();
    box = new Box(win);
    slider = new Slider(box);
    win.content = box;
    c.elm_box_pack_end(box, slider);
    c.eext_rotary_object_event_activated_set(slider, true);
    take();
  });
  afterEach(() => rotary.removeAllListeners());

  async function turn() {
    await rotate('clockwise');
    return take();
  }

  it('tells its direction, to the classes and to node-efl/c', async () => {
    const seen = [];
    slider.on('rotary', ({ direction, delta, timestamp }) => seen.push(direction, delta, typeof timestamp));
    c.eext_rotary_object_event_callback_add(box, (obj, info) => void seen.push(obj, info.direction));
    await rotate('clockwise');
    await rotate('counter-clockwise');
    expect(seen).to.deep.equal([
      ...['clockwise', 1, 'number', box, c.EEXT_ROTARY_DIRECTION_CLOCKWISE],
      ...['counter-clockwise', -1, 'number', box, c.EEXT_ROTARY_DIRECTION_COUNTER_CLOCKWISE],
    ]);
  });

  it('climbs to the parents unless a listener stops it', async () => {
    box.on('rotary', note('box'));
    slider.on('rotary', note('slider')).once('rotary', (event) => event.stopPropagation());
    expect(await turn()).to.deep.equal(['slider']);
    expect(await turn()).to.deep.equal(['slider', 'box']);
  });

  it("reaches rotary's own listeners, which can stop it, and can come and go", async () => {
    rotary.on('rotate', note('first')).once('rotate', (event) => event.stopPropagation());
    slider.on('rotary', note('slider'));
    expect(await turn()).to.deep.equal(['first']);
    expect(await turn()).to.deep.equal(['first', 'slider']);
    rotary.removeAllListeners();
    expect(await turn()).to.deep.equal(['slider']);
    rotary.on('rotate', note('again'));
    expect(await turn()).to.deep.equal(['slider', 'again']);
  });

  it('runs callbacks of one priority in the order added', async () => {
    for (const name of 'abcd') c.eext_rotary_object_event_callback_add(slider, note(name));
    c.eext_rotary_object_event_callback_priority_add(slider, c.EEXT_CALLBACK_PRIORITY_BEFORE, note('z'));
    expect(await turn()).to.deep.equal([...'zabcd']);
  });

  it('goes on working after the last object callback is removed', async () => {
    const first = note('first');
    c.eext_rotary_object_event_callback_add(slider, first);
    c.eext_rotary_object_event_callback_del(slider, first);
    c.eext_rotary_object_event_callback_add(slider, note('second'));
    expect(await turn()).to.deep.equal(['second']);
  });

  it('lets a handler and a callback remove themselves', async () => {
    const handler = () => (note('handler')(), c.eext_rotary_event_handler_del(handler));
    const callback = () => (note('callback')(), c.eext_rotary_object_event_callback_del(slider, callback));
    c.eext_rotary_event_handler_add(handler);
    c.eext_rotary_object_event_callback_add(slider, callback);
    c.eext_rotary_object_event_callback_add(slider, note('stays'));
    rotary.on('rotate', note('late'));
    expect(await turn()).to.deep.equal(['handler', 'callback', 'stays', 'late']);
    expect(await turn()).to.deep.equal(['stays', 'late']);
  });

  for (const victim of ['itself', 'its parent', 'the window']) {
    it(`ends with a callback that deletes ${victim}`, async () => {
      slider.on('rotary', () => ({ itself: slider, 'its parent': box, 'the window': win })[victim].delete());
      c.eext_rotary_object_event_callback_priority_add(slider, 5, note('later'));
      box.on('rotary', note('box'));
      expect([await turn(), rotary.activated]).to.deep.equal([[], null]);
    });
  }

  it('passes on when a callback throws', async () => {
    c.eext_rotary_object_event_callback_add(slider, () => {
      throw new Error('oops');
    });
    box.on('rotary', note('box'));
    const errors = await uncaughtDuring(() => rotate('clockwise'));
    expect([errors.length, take()]).to.deep.equal([1, ['box']]);
  });

  it('skips an object whose window has lost the focus', async () => {
    slider.on('rotary', note('slider'));
    await focusedWindow();
    await waitFor(() => !c.evas_focus_state_get(win.canvas));
    expect(await turn()).to.deep.equal([]);
  });

  it('signals activation on any object, a plain rectangle too', async () => {
    const shape = new Rectangle(win).on('rotary', note('turned'));
    for (const [name, object] of Object.entries({ slider, shape })) {
      object.on('rotary,activated', note(`+${name}`)).on('rotary,deactivated', note(`-${name}`));
    }
    rotary.activate(shape);
    await rotate('clockwise');
    rotary.deactivate(shape);
    expect(take()).to.deep.equal(['-slider', '+shape', 'turned', '-shape']);
  });

  it('lets an activation listener activate another object, or delete the next', async () => {
    const [next, other] = [new Slider(box), new Slider(box)];
    next.on('rotary,activated', () => c.eext_rotary_object_event_activated_set(other, true));
    c.eext_rotary_object_event_activated_set(next, true);
    expect(rotary.activated).to.equal(other);
    other.on('rotary,deactivated', () => slider.delete());
    c.eext_rotary_object_event_activated_set(slider, true);
    expect([rotary.activated, await turn()]).to.deep.equal([null, []]);
  });

  it('forgets what is asked of an object as it is deleted', async () => {
    const going = new Slider(box).on('del', () => {
      going.on('rotary', note('rotary')).on('back', note('back'));
      c.eext_rotary_object_event_activated_set(going, true);
    });
    going.delete();
    await pressKey(win, 'XF86Back');
    expect([await turn(), rotary.activated]).to.deep.equal([[], null]);
  });

  it('refuses bad arguments', () => {
    const add = c.eext_rotary_object_event_callback_priority_add;
    expect(() => add(slider, 40_000, note())).to.throw(RangeError, /priority/);
    expect(() => add(null, 0, note())).to.throw(TypeError, /obj must be/);
    expect(() => c.eext_rotary_event_handler_add('turn')).to.throw(TypeError, /func must be/);
    expect(() => c.eext_rotary_object_event_activated_set(slider, 1)).to.throw(TypeError, /activated/);
    expect(() => rotary.activate(undefined)).to.throw(TypeError, /rotary.activate: object/);
  });
});
