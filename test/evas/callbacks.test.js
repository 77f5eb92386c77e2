import { expect } from 'chai';
import { Button, Rectangle, Toolbar, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';

describe('Evas callbacks', () => {
  let win, seen;
  beforeEach(() => ([win, seen] = [new Window(), []]));

  it('carries any JavaScript value as a smart payload, in order of priority', () => {
    const [button, payload] = [new Button(win), { any: 'value' }];
    const removed = () => seen.push('removed');
    c.evas_object_smart_callback_add(button, 'mine', (obj, info) => seen.push(obj, info));
    c.evas_object_smart_callback_priority_add(button, 'mine', c.EVAS_CALLBACK_PRIORITY_BEFORE, () =>
      seen.push('first'),
    );
    c.evas_object_smart_callback_add(button, 'mine', removed);
    c.evas_object_smart_callback_del_full(button, 'mine', removed);
    c.evas_object_smart_callback_call(button, 'mine', payload);
    expect(seen).to.have.ordered.members(['first', button, payload]);
  });

  it('calls equal priorities in the same order with a payload as through EFL', () => {
    const button = new Button(win);
    for (const name of 'ab') c.evas_object_smart_callback_add(button, 'clicked', () => seen.push(name));
    c.evas_object_smart_callback_call(button, 'clicked');
    c.evas_object_smart_callback_call(button, 'clicked', 1);
    expect(seen.slice(2)).to.have.length(2).and.deep.equal(seen.slice(0, 2));
  });

  it('keeps a signal whose payload is a pointer from EFL’s own listeners', () => {
    const toolbar = new Toolbar(win);
    const item = toolbar.append('Home');
    toolbar.on('longpressed', (given) => seen.push(given));
    for (const name of ['pointer,down', 'key,down', 'invalidate', 'del'])
      c.evas_object_smart_callback_call(toolbar, name);
    c.evas_object_smart_callback_call(toolbar, 'longpressed', item);
    expect(seen).to.deep.equal([item]);
    expect(toolbar.deleted).to.equal(false);
  });

  it('calls FREE after DEL, with the object gone', () => {
    const shape = new Rectangle(win);
    const removed = () => seen.push('removed');
    c.evas_object_event_callback_add(shape, c.EVAS_CALLBACK_FREE, (_e, obj) =>
      seen.push(['free', obj.deleted]),
    );
    c.evas_object_event_callback_add(shape, c.EVAS_CALLBACK_FREE, removed);
    c.evas_object_event_callback_del(shape, c.EVAS_CALLBACK_FREE, removed);
    c.evas_object_event_callback_priority_add(shape, c.EVAS_CALLBACK_DEL, 100, (_e, obj) =>
      seen.push(['del', obj.deleted]),
    );
    win.delete();
    expect(seen).to.deep.equal([
      ['del', false],
      ['free', true],
    ]);
  });

  it('keeps JavaScript values as data, apart from EFL’s own', () => {
    const [button, value] = [new Button(win), new Map()];
    c.evas_object_data_set(button, 'key', value);
    expect(c.evas_object_data_get(button, 'key')).to.equal(value);
    expect(c.evas_object_data_del(button, 'key')).to.equal(value);
    expect([
      c.evas_object_data_get(button, 'key'),
      c.evas_object_data_get(button, 'elm-parent'),
    ]).to.deep.equal([null, null]);
  });

  it('lets an interceptor replace a change', () => {
    const shape = new Rectangle(win);
    c.evas_object_intercept_move_callback_add(shape, (obj, x, y) => obj.move(x - (x % 10), y - (y % 10)));
    shape.move(27, 13);
    expect(shape.position).to.deep.equal([20, 10]);
    c.evas_object_intercept_move_callback_del(shape);
    shape.move(27, 13);
    expect(shape.position).to.deep.equal([27, 13]);
    expect(() => c.evas_object_intercept_move_callback_del(win)).to.throw(TypeError, /window/);
  });

  it('gives each interceptor its arguments', () => {
    const [shape, other] = [new Rectangle(win, { visible: false }), new Rectangle(win)];
    const changes = {
      show: [],
      raise: [],
      lower: [],
      resize: [3, 4],
      stack_above: [other],
      stack_below: [other],
      layer_set: [5],
      color_set: [1, 2, 3, 4],
      focus_set: [true],
    };
    for (const [name, args] of Object.entries(changes)) {
      c[`evas_object_intercept_${name}_callback_add`](shape, (...given) => (seen = given));
      c[`evas_object_${name}`](shape, ...args);
      expect(seen, name).to.deep.equal([shape, ...args]);
      seen = [];
    }
  });

  it('refuses to delete a widget’s parts, or to draw from a callback', () => {
    const button = new Button(win);
    const parts = c.evas_object_smart_members_get(button);
    expect(parts).not.to.have.length(0);
    for (const part of parts) expectEflError(() => part.delete(), 'ERR_EFL_INVALID_STATE');
    expectEflError(() => win.canvas.delete(), 'ERR_EFL_INVALID_STATE');
    button.on('move', () =>
      seen.push(expectEflError(() => c.evas_render(win.canvas), 'ERR_EFL_INVALID_STATE')),
    );
    button.move(5, 5);
    expect(seen).to.have.length(1);
  });
});
