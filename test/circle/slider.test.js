import { expect } from 'chai';
import { Box, CircleSlider, CircleSurface, Label, Naviframe, Popup, rotary } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { focusedWindow } from '../extension/scene.js';
import { turn, watchFace } from './scene.js';

describe('CircleSlider', () => {
  it('steps from 0 to 10 once activated, announces every detent, and passes it on', async () => {
    const { page } = await watchFace();
    const slider = new CircleSlider(page);
    const seen = [];
    slider.on('value,changed', () => seen.push(slider.value));
    page.on('rotary', () => seen.push('page'));
    await turn(1);
    rotary.activate(slider);
    await turn(-1);
    slider.value = 9;
    await turn(2);
    expect(seen).to.deep.equal([0, 'page', 10, 'page', 10, 'page']);
  });

  it('takes any positive step, which C keeps within the range', async () => {
    const slider = new CircleSlider((await watchFace()).page, { range: [60, 200], value: 70, step: 5 });
    rotary.activate(slider);
    await turn(1);
    expect([slider.value, slider.range]).to.deep.equal([75, [60, 200]]);
    for (const bad of [0, -1, NaN]) expect(() => (slider.step = bad)).to.throw(RangeError);
    c.eext_circle_object_slider_step_set(slider, 2);
    expect(slider.step).to.equal(60);
  });

  it('ignores rotation while disabled', async () => {
    const slider = new CircleSlider((await watchFace()).page, { disabled: true });
    rotary.activate(slider);
    await turn(1);
    slider.disabled = false;
    await turn(1);
    expect(slider.value).to.equal(1);
  });

  it('can be deleted by its own listener', async () => {
    const slider = new CircleSlider((await watchFace()).page);
    slider.on('value,changed', () => slider.delete());
    rotary.activate(slider);
    await turn(2);
    expect([slider.deleted, rotary.activated]).to.deep.equal([true, null]);
  });

  it('has rotation only while its page is in view, with a surface too', async () => {
    const win = await focusedWindow();
    const nav = (win.content = new Naviframe(win));
    new CircleSurface(nav);
    const page = new Box(nav);
    const slider = new CircleSlider(page);
    await nav.push(page, { rotary: slider });
    const valueAfterTurn = async () => (await settle(), await turn(1), slider.value);
    expect(await valueAfterTurn()).to.equal(1);
    await nav.push(new Label(nav));
    expect(await valueAfterTurn()).to.equal(1);
    await nav.pop();
    expect(await valueAfterTurn()).to.equal(2);
    const popup = new Popup(nav, { visible: true });
    expect(await valueAfterTurn()).to.equal(2);
    popup.delete();
    expect(await valueAfterTurn()).to.equal(3);
  });
});
