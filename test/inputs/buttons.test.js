import { once } from 'node:events';
import { expect } from 'chai';
import { Actionslider, Button, Check, Label, Radio } from 'node-efl';
import { click, drag, settle } from 'node-efl/testing';
import { record, stage } from './scene.js';

describe('Button', () => {
  it('sends pressed, unpressed and clicked for a click', async () => {
    const { widget: button } = stage(Button, { text: 'OK' });
    const sent = [];
    for (const name of ['pressed', 'unpressed', 'clicked']) button.on(name, () => sent.push(name));
    await click(button);
    expect(sent).to.have.members(['pressed', 'unpressed', 'clicked']);
  });

  it('repeats while it is held', async () => {
    const { widget: button } = stage(Button, {
      autoRepeat: true,
      repeatDelay: 0,
      repeatInterval: 0.01,
    });
    button.signalEmit('elm,action,press', '');
    await once(button, 'repeated');
    await once(button, 'repeated');
    button.autoRepeat = false;
  });
});

describe('Label', () => {
  it('grows taller when it wraps', async () => {
    const { widget: label } = stage(Label, { text: 'word '.repeat(60) });
    await settle();
    const [, oneLine] = label.size;
    const { widget: wrapped } = stage(Label, { lineWrap: 'word', text: label.text });
    await settle();
    expect(wrapped.size[1]).to.be.above(oneLine);
  });

  it('says when a slide ends', async () => {
    const props = { style: 'slide_short', text: 'Sliding', slideMode: 'always', slideDuration: 0.05 };
    const { widget: label } = stage(Label, props);
    label.slide();
    await once(label, 'slide,end');
  });
});

describe('Check', () => {
  it('sends changed for the user, and not for the program', async () => {
    const { widget: check } = stage(Check, { text: 'Sound' });
    const changes = record(check, 'changed');
    check.checked = true;
    await click(check);
    expect([check.checked, changes.length]).to.deep.equal([false, 1]);
  });
});

describe('Radio', () => {
  it('shares one value within a group, which outlives its first radio', async () => {
    const { box, widget: small } = stage(Radio, { text: 'Small' });
    const [medium, large] = [1, 2].map(
      (stateValue) => new Radio(box, { text: 'More', stateValue, group: small }),
    );
    box.packEnd(medium);
    box.packEnd(large);
    const changes = record(large, 'changed');
    await click(large);
    expect([small.value, small.selectedRadio, changes.length, large.group]).to.deep.equal([
      2,
      large,
      1,
      small,
    ]);
    small.delete();
    large.value = 1;
    expect([large.selectedRadio, large.group]).to.deep.equal([medium, large]);
  });
});

describe('Actionslider', () => {
  it('names the position and the action that the knob is dragged to', async () => {
    const { widget: slider } = stage(Actionslider, { knobPosition: 'center', magnets: ['left', 'right'] });
    slider.setPartText('right', 'Q & <A>');
    const positions = record(slider, 'pos_changed');
    const selected = once(slider, 'selected');
    await drag(slider, { by: [235, 0] });
    expect(await selected).to.deep.equal(['Q & <A>']);
    expect([positions.at(-1), slider.knobPosition, slider.selectedText]).to.deep.equal([
      'right',
      'right',
      'Q & <A>',
    ]);
  });
});
