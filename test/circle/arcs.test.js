import { expect } from 'chai';
import {
  CircleObject,
  CircleProgressbar,
  CircleSlider,
  CircleSurface,
  Conformant,
  Label,
  Naviframe,
  Widget,
} from 'node-efl';
import * as c from 'node-efl/c';
import { snapshot } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { watchFace } from './scene.js';

const NAMES = ['value', 'range', 'angle', 'angleRange', 'angleOffset', 'lineWidth', 'radius', 'color'];
const read = (arc) => Object.fromEntries(NAMES.map((name) => [name, arc[name]]));
const PLAIN = {
  value: 0,
  range: [0, 360],
  angle: 0,
  angleRange: [0, 360],
  angleOffset: 0,
  lineWidth: 8,
  radius: 176,
  color: [102, 179, 230, 255],
};

describe('circle objects', () => {
  let page;
  beforeEach(async () => ({ page } = await watchFace()));

  it("start with the defaults of Tizen's library", () => {
    expect(read(new CircleObject(page))).to.deep.equal(PLAIN);
    const bar = new CircleProgressbar(page);
    expect(read(bar)).to.deep.equal({ ...PLAIN, color: [0, 148, 255, 255] });
    expect(read(bar.arc('bg'))).to.deep.equal({ ...PLAIN, value: 360, angle: 360, color: [0, 148, 255, 63] });
  });

  it('have one wrapper, of their own class, however they are reached', () => {
    const slider = c.eext_circle_object_slider_add(page, null);
    expect(slider).to.be.instanceOf(CircleSlider).and.instanceOf(Widget);
    page.pack(slider, 0, 0, 360, 360);
    expect(page.children).to.include(slider);
    expect(() => c.elm_grid_clear(slider, true)).to.throw(TypeError, 'not a CircleSlider');
    expect(() => c.eext_circle_object_slider_step_get(new CircleObject(page))).to.throw(TypeError);
  });

  it('show their value, and none of their parts, in a snapshot', () => {
    const text = snapshot(new CircleSlider(page, { value: 4 }));
    expect(text.trim()).to.match(/^CircleSlider.*value=4[^\n]*$/);
  });

  it('keep the value and the angle in step, and within their ranges', () => {
    const circle = new CircleObject(page, { range: [10, 30], angleRange: [90, 270], value: 15 });
    expect(circle.angle).to.equal(135);
    expect(circle.set({ angle: 225 }).value).to.equal(25);
    expect(read(circle.set({ value: 99 }))).to.include({ value: 30, angle: 270 });
    expect(read(circle.set({ angle: -5 }))).to.include({ value: 10, angle: 90 });
    expect(circle.set({ range: [20, 20] }).value).to.equal(20);
  });

  it('clamp the radius and the colour, and ignore a width below 1', () => {
    const circle = new CircleObject(page, { radius: 500, color: [300, -1, 7, 256], lineWidth: 0 });
    expect(read(circle)).to.deep.include({ radius: 180, color: [255, 0, 7, 255], lineWidth: 8 });
    expect(circle.set({ radius: -1 }).radius).to.equal(0);
  });

  it('lose their value to a new angle range in C, but not in the classes', () => {
    const [ported, circle] = [1, 2].map(() => new CircleObject(page, { value: 90 }));
    c.eext_circle_object_angle_min_max_set(ported, 0, 180);
    circle.angleRange = [0, 180];
    expect([ported.value, ported.angle, circle.value, circle.angle]).to.deep.equal([0, 0, 90, 45]);
  });

  it('keep each named arc apart', () => {
    const bar = new CircleProgressbar(page);
    const given = {
      range: [0, 8],
      angleRange: [10, 90],
      value: 2,
      angleOffset: 5,
      lineWidth: 3,
      radius: 99,
      color: [1, 2, 3, 4],
    };
    bar.arc('bg').set(given);
    expect(read(bar.arc('bg'))).to.deep.equal({ ...given, angle: 30 });
    expect(read(bar)).to.deep.equal({ ...PLAIN, color: [0, 148, 255, 255] });
    expect(() => new CircleObject(page).arc('bg')).to.throw(RangeError, "one of 'default'");
    expect(() => c.eext_circle_object_item_value_get(bar, 'constructor')).to.throw(RangeError);
  });

  it('refuse NaN, infinities and backward ranges, and change nothing', () => {
    const circle = new CircleObject(page);
    for (const bad of [NaN, Infinity]) {
      for (const name of ['value', 'angle', 'angleOffset', 'lineWidth', 'radius'])
        expect(() => (circle[name] = bad), name).to.throw(RangeError);
    }
    for (const name of ['range', 'angleRange'])
      for (const bad of [
        [5, 1],
        [0, NaN],
      ])
        expect(() => (circle[name] = bad), name).to.throw(RangeError);
    expect(read(circle)).to.deep.equal(PLAIN);
  });

  it('are grey while disabled', () => {
    const bar = new CircleProgressbar(page, { color: [9, 8, 7, 255], disabled: true });
    expect([bar.color, bar.arc('bg').color]).to.deep.equal([
      [45, 45, 45, 255],
      [45, 45, 45, 63],
    ]);
    expect(bar.set({ disabled: false }).color).to.deep.equal([9, 8, 7, 255]);
  });

  it('go with their parent', () => {
    const circle = new CircleObject(page);
    page.delete();
    expectEflError(() => circle.value, 'ERR_EFL_DELETED');
  });
});

describe('circle surfaces', () => {
  it('show an object made in C while it is activated, until they are deleted', async () => {
    const conformant = new Conformant((await watchFace()).page);
    const surface = c.eext_circle_surface_conformant_add(conformant);
    const slider = c.eext_circle_object_slider_add(conformant, surface);
    const visibleWhen = (activated) => (
      c.eext_rotary_object_event_activated_set(slider, activated),
      slider.visible
    );
    expect([slider.visible, visibleWhen(true), visibleWhen(false)]).to.deep.equal([false, true, false]);
    c.eext_circle_surface_del(surface);
    expect([surface.deleted, visibleWhen(true)]).to.deep.equal([true, false]);
    expectEflError(() => c.eext_circle_object_add(conformant, surface), 'ERR_EFL_DELETED');
  });

  it('go with their widget, which must be of a kind that can have one', async () => {
    const { page } = await watchFace();
    const nav = new Naviframe(page);
    const surface = new CircleSurface(nav);
    nav.delete();
    expect(surface.deleted).to.equal(true);
    expect(() => new CircleSurface(new Label(page))).to.throw(
      TypeError,
      'a Conformant, a Layout or a Naviframe',
    );
  });
});
