import { inspect } from 'node:util';
import { expect } from 'chai';
import { Box, Button, Item, Label, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';

describe('objects', () => {
  let win;
  beforeEach(() => (win = new Window()));

  it('have one wrapper, of the real class, whichever way they arrive', () => {
    const box = c.elm_box_add(win);
    const button = new Button(box);
    c.elm_box_pack_end(box, button);
    expect(box).to.be.instanceOf(Box);
    expect(box.children[0]).to.equal(button);
    expect(button.parent).to.equal(box);
    expect(c.evas_object_evas_get(button)).to.equal(win.canvas);
  });

  it("keep a user's subclass, with its fields", () => {
    class Counter extends Button {
      #count = 41;
      next() {
        return ++this.#count;
      }
    }
    const box = new Box(win);
    c.elm_box_pack_end(box, new Counter(box, { text: 'count' }));
    expect(box.children[0]).to.be.instanceOf(Counter).and.have.property('text', 'count');
    expect(box.children[0].next()).to.equal(42);
  });

  it('are never deeply equal to each other', () => {
    expect([new Label(win)]).not.to.deep.equal([new Label(win)]);
  });

  it('are visible once made, unless their props say otherwise', () => {
    expect([new Label(win).visible, new Label(win, { visible: false }).visible, win.visible]).to.deep.equal([
      true,
      false,
      false,
    ]);
  });

  it('throw once deleted, as do their children', () => {
    const box = new Box(win);
    const label = new Label(box);
    box.delete();
    expect([box.deleted, label.deleted, win.deleted]).to.deep.equal([true, true, false]);
    const { message } = expectEflError(() => label.move(1, 2), 'ERR_EFL_DELETED');
    expect(message).to.equal('evas_object_move: obj is a Label that was deleted');
    expect(inspect(label)).to.equal('[Label (deleted)]');
  });

  it('stay deleted when another takes their slot', () => {
    const old = new Rectangle(win);
    old.delete();
    const fresh = Array.from({ length: 300 }, () => new Rectangle(win));
    old.delete();
    expectEflError(() => old.hide(), 'ERR_EFL_DELETED');
    expect(fresh.every(({ visible }) => visible)).to.equal(true);
  });

  it('are disposable', () => {
    const label = new Label(win);
    label[Symbol.dispose]();
    expect(label.deleted).to.equal(true);
  });

  it('leave nothing behind when a prop is bad', () => {
    new Label(win).delete();
    const before = resourceCounts().wrappers;
    expect(() => new Label(win, { txet: 'a' })).to.throw(
      TypeError,
      "Label: there is no writable property 'txet'",
    );
    expect(() => new Label(win, { layer: 1e6 })).to.throw(RangeError, 'layer must be from -32768 to 32767');
    expect(resourceCounts().wrappers).to.equal(before);
  });

  it('cannot be made where EFL has no way to', () => {
    expect(() => new Item()).to.throw(TypeError, 'Item cannot be made with new');
  });
});

describe('argument checks', () => {
  let win;
  beforeEach(() => (win = new Window()));

  it('name the function and the argument', () => {
    const label = new Label(win);
    expect(() => c.evas_object_move(label, '1', 2)).to.throw(
      TypeError,
      "evas_object_move: x must be a number, not '1'",
    );
    expect(() => c.evas_object_move(label, 1, NaN)).to.throw(
      RangeError,
      /^evas_object_move: y must be from .*, not NaN$/,
    );
    expect(() => c.elm_box_clear(label)).to.throw(TypeError, 'elm_box_clear: obj must be a Box, not a Label');
    expect(() => c.elm_box_clear()).to.throw(TypeError, 'obj must be a Box, not undefined');
    expect(() => c.elm_win_add(null, 'a', 999)).to.throw(
      RangeError,
      'type must be a value of Elm_Win_Type, not 999',
    );
  });

  it('refuse a look-alike of a wrapper', () => {
    const label = new Label(win);
    for (const fake of [Object.create(label), new Proxy(label, {}), { ...label }]) {
      expect(() => c.evas_object_show(fake)).to.throw(TypeError, 'obj must be an EvasObject');
    }
  });

  it('refuse a NUL in a string, and keep the old value', () => {
    win.title = 'kept';
    expect(() => (win.title = 'cut\0off')).to.throw(TypeError, 'must not contain a NUL');
    expect(win.title).to.equal('kept');
  });

  it('drop the fraction of a coordinate, as C does', () => {
    const shape = new Rectangle(win);
    shape.move(10.9, -0.5);
    expect(shape.position).to.deep.equal([10, 0]);
  });

  it('pass a long string whole', () => {
    const name = 'é😀'.repeat(50_000);
    expect(new Rectangle(win, { name }).name).to.equal(name);
  });
});
