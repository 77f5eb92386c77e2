import { expect } from 'chai';
import { Button, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';

describe('an argument on a quick path', () => {
  let win;
  beforeEach(() => (win = new Window()));

  it('is not taken for an object whose properties it copies, inherits or forwards', () => {
    const shape = new Rectangle(win);
    const copy = Object.create(Rectangle.prototype, Object.getOwnPropertyDescriptors(shape));
    for (const forged of [copy, Object.create(shape), new Proxy(shape, {})]) {
      expect(() => c.evas_object_visible_get(forged)).to.throw(TypeError, 'obj must be an EvasObject');
    }
  });

  it('is not taken for the object that has its place after it was deleted', () => {
    const old = new Rectangle(win);
    old.delete();
    new Rectangle(win);
    expect(() => old.visible).to.throw('was deleted');
  });

  it('shows no property of its own', () => {
    expect(JSON.stringify(new Rectangle(win))).to.equal('{}');
  });

  it('arrives whole at every length, whatever its last character takes', () => {
    const button = new Button(win);
    for (let length = 80; length < 110; length++) {
      for (const last of ['a', 'é', '€', '😀']) {
        const text = 'x'.repeat(length) + last;
        button.set({ name: text, text });
        expect([button.name, button.text]).to.deep.equal([text, text]);
      }
    }
  });
});
