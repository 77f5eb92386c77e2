import { expect } from 'chai';
import { Button, FloatingButton } from 'node-efl';
import * as c from 'node-efl/c';
import { watchFace } from './scene.js';

describe('FloatingButton', () => {
  let floating;
  beforeEach(async () => (floating = new FloatingButton((await watchFace()).page)));

  it('starts on the right, and goes only where its mode and its block allow', () => {
    expect(floating).to.include({ place: 'right', mode: 'default', movable: true });
    expect([floating.slideTo('left-out'), floating.place]).to.deep.equal([true, 'left-out']);
    floating.mode = 'both-sides';
    expect([floating.slideTo('center'), floating.slideTo('left')]).to.deep.equal([false, true]);
    floating.movable = false;
    expect(c.eext_floatingbutton_pos_set(floating, c.EEXT_FLOATINGBUTTON_RIGHT)).to.equal(false);
    expect(floating.place).to.equal('left');
  });

  it('holds two buttons as content parts', () => {
    const [first, second, third] = [1, 2, 3].map(() => new Button(floating));
    c.elm_object_part_content_set(floating, 'button1', first);
    floating.secondButton = second;
    expect([floating.firstButton, floating.secondButton]).to.deep.equal([first, second]);
    floating.firstButton = third;
    expect(c.elm_object_part_content_unset(floating, 'button2')).to.equal(second);
    expect([first.deleted, second.deleted, floating.secondButton]).to.deep.equal([true, false, null]);
    third.delete();
    expect(floating.firstButton).to.equal(null);
  });
});
