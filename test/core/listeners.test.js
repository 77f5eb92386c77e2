import { getEventListeners, once } from 'node:events';
import { expect } from 'chai';
import { Box, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts } from 'node-efl/testing';
import { uncaughtDuring } from '../support/errors.js';

describe('listeners', () => {
  let win, shape, calls;
  const note = (name) => () => calls.push(name);
  const moveTwice = () => [1, 2].forEach((x) => shape.move(x, 0));

  beforeEach(() => {
    win = new Window();
    shape = new Rectangle(win);
    calls = [];
  });

  it('run in order, and `once` only once', () => {
    shape.on('move', note('a')).once('move', note('b')).prependListener('move', note('c'));
    moveTwice();
    expect(calls).to.deep.equal(['c', 'a', 'b', 'c', 'a']);
  });

  it('take effect at once when removed during a signal, and next time when added', () => {
    const second = note('second');
    shape.once('move', () => shape.off('move', second).on('move', note('added'))).on('move', second);
    moveTwice();
    expect(calls).to.deep.equal(['added']);
  });

  it('stop when their AbortSignal fires, and let go of it when the object goes', () => {
    const [aborted, kept] = [new AbortController(), new AbortController()];
    shape
      .on('move', note('aborted'), { signal: aborted.signal })
      .on('move', note('kept'), { signal: kept.signal });
    aborted.abort();
    shape.move(1, 1);
    shape.delete();
    expect(calls).to.deep.equal(['kept']);
    expect(getEventListeners(kept.signal, 'abort')).to.deep.equal([]);
  });

  it('work with events.once, and get the payload', async () => {
    const pressed = once(shape, 'key,down');
    c.evas_object_focus_set(shape, true);
    c.evas_event_feed_key_down(win.canvas, 'a', 'A', 'A', null, 0);
    expect((await pressed)[0]).to.include({ keyname: 'a', key: 'A' });
    expect(shape.eventNames()).to.deep.equal([]);
  });

  it('refuse a misspelt signal', () => {
    expect(() => shape.on('moved', () => {})).to.throw(TypeError, /there is no signal 'moved'.* move /);
  });

  it('send an exception to uncaughtException, and let the others run', async () => {
    const failure = new Error('from a listener');
    const fail = () => {
      throw failure;
    };
    c.evas_object_event_callback_add(shape, c.EVAS_CALLBACK_MOVE, fail);
    shape.on('move', fail).on('move', note('later'));
    expect(await uncaughtDuring(() => shape.move(1, 1))).to.deep.equal([failure, failure]);
    expect(calls).to.deep.equal(['later']);
  });

  it('can still use the object in `del`, and delete it again', () => {
    shape.name = 'last words';
    shape.on('del', () => calls.push(shape.name, shape.delete()));
    win.delete();
    expect(calls).to.deep.equal(['last words', undefined]);
  });

  it('are removed one by one in node-efl/c', () => {
    const [first, second] = [note('first'), note('second')];
    const box = new Box(win);
    for (const callback of [first, second]) c.evas_object_smart_callback_add(box, 'ping', callback);
    c.evas_object_smart_callback_del(box, 'ping', second);
    c.evas_object_smart_callback_del(box, 'ping', note('never added'));
    c.evas_object_smart_callback_call(box, 'ping');
    expect(calls).to.deep.equal(['first']);
  });

  it('are released with their object', () => {
    const before = resourceCounts().callbacks;
    shape.on('move', note('a')).on('resize', note('b'));
    expect(resourceCounts().callbacks).to.equal(before + 2);
    shape.delete();
    expect(resourceCounts().callbacks).to.equal(before);
  });
});
