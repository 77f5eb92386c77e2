import { expect } from 'chai';
import {
  Button,
  CircleDatetime,
  CircleSlider,
  Datetime,
  FloatingButton,
  MoreOption,
  RotarySelector,
} from 'node-efl';
import { click, drag, settle } from 'node-efl/testing';
import { rimColors, watchFace } from './scene.js';

describe('the pointer on round widgets', () => {
  let win, page;
  beforeEach(async () => ({ win, page } = await watchFace()));
  const clickAt = (...position) => click(page, { position, force: true });

  it("selects a selector's item with one click, and clicks it with the next", async () => {
    const selector = new RotarySelector(page);
    for (const text of 'abc') selector.append(text, { color: [0, 200, 0, 255] });
    const seen = [];
    for (const name of ['item,selected', 'item,clicked'])
      selector.on(name, (item) => seen.push(`${name} ${item.text}`));
    expect(await rimColors(win, 145, [90, 120])).to.deep.equal([
      [0, 200, 0, 255],
      [0, 0, 0, 255],
    ]);
    for (const x of [325, 325, 35]) await clickAt(x, 180);
    expect(seen).to.deep.equal(['item,selected c', 'item,clicked c']);
  });

  it('opens a more option by its cue, and reaches what is below it and below a slider', async () => {
    const button = new Button(page, { text: 'Below' });
    page.pack(button, 130, 160, 100, 40);
    let clicks = 0;
    button.on('clicked', () => clicks++);
    new CircleSlider(page);
    const more = new MoreOption(page, { edge: 'left' });
    await click(button);
    await clickAt(345, 180);
    expect(more.expanded).to.equal(false);
    await clickAt(15, 180);
    await clickAt(180, 180);
    expect([more.expanded, clicks]).to.deep.equal([true, 1]);
  });

  it('chooses the field of a datetime', async () => {
    const datetime = new Datetime(page, { format: '%H:%M' });
    page.pack(datetime, 110, 160, 140, 40);
    const circle = new CircleDatetime(datetime);
    await click(datetime.getPartContent('elm.field1'), { force: true });
    expect(circle.field).to.equal('minute');
  });

  it('drags a floating button to the nearest place, without clicking it', async () => {
    const floating = new FloatingButton(page);
    const button = (floating.firstButton = new Button(floating, { text: '+' }));
    const seen = [];
    for (const name of ['pressed', 'unpressed']) floating.on(name, () => seen.push(name));
    button.on('clicked', () => seen.push('clicked'));
    await drag(button, { by: [-115, 0] });
    await settle();
    expect([floating.place, button.position[0] + button.size[0] / 2]).to.deep.equal(['center', 180]);
    await click(button);
    expect(seen).to.have.members(['pressed', 'unpressed', 'pressed', 'unpressed', 'clicked']);
  });
});
