import { once } from 'node:events';
import { expect } from 'chai';
import { Progressbar, Slider, Spinner } from 'node-efl';
import * as c from 'node-efl/c';
import { click, drag, resourceCounts, settle } from 'node-efl/testing';
import { uncaughtDuring } from '../support/errors.js';
import { shownTexts } from '../support/shown-text.js';
import { record, stage } from './scene.js';

async function shown(widget) {
  await settle();
  return shownTexts(widget);
}

describe('Slider', () => {
  it('clamps its value, and refuses a range with no width', () => {
    const { widget: slider } = stage(Slider, { range: [10, 20], value: 99 });
    expect(slider.value).to.equal(20);
    expect(() => (slider.range = [5, 1])).to.throw(RangeError, /backwards/);
    expect(() => (slider.range = [5, 5])).to.throw(RangeError, /width/);
    expect(() => (slider.range = [-1e308, 1e308])).to.throw(RangeError, /width/);
  });

  it('follows a drag', async () => {
    const { widget: slider } = stage(Slider, { range: [0, 100], value: 50 });
    const signals = ['changed', 'slider,drag,start', 'slider,drag,stop'].map((name) => record(slider, name));
    const paused = once(slider, 'delay,changed');
    await drag(slider, { by: [100, 0] });
    await paused;
    expect(slider.value).to.be.within(65, 80);
    for (const sent of signals) expect(sent).to.not.be.empty;
  });

  it('shows its units by a string, by a function, or not at all', async () => {
    const { widget: slider } = stage(Slider, { range: [0, 100], value: 40, unitFormat: '<%d%%>' });
    expect(slider.unitFormat).to.equal('<%d%%>');
    expect(await shown(slider)).to.include('<40%>');
    const format = (value) => `${value} &amp; up`;
    slider.unitFormat = format;
    expect(slider.unitFormat).to.equal(format);
    expect(await shown(slider)).to.include('40 &amp; up');
    c.elm_slider_unit_format_set(slider, null);
    expect((await shown(slider)).join()).to.not.match(/40/);
  });

  it('changes its indicator format over and over while it has units', async () => {
    const { widget: slider } = stage(Slider, {
      value: 0.5,
      unitFormat: '%.1f',
      indicatorVisibleMode: 'always',
    });
    slider.signalEmit('elm,popup,show', 'elm');
    const before = resourceCounts();
    for (const format of [(value) => `a<${value}`, '%.3f & up', (value) => `b${value}`, '%+.1f']) {
      slider.indicatorFormat = format;
      const expected =
        typeof format === 'function' ? format(0.5) : format.replace('%.3f', '0.500').replace('%+.1f', '+0.5');
      expect(await shown(slider)).to.include.members([expected, '0.5']);
    }
    slider.indicatorFormat = null;
    expect(resourceCounts().callbacks).to.equal(before.callbacks);
  });

  it('survives a format function that throws', async () => {
    const { widget: slider } = stage(Slider);
    const errors = await uncaughtDuring(async () => {
      slider.unitFormat = () => 7;
      await settle();
      slider.unitFormat = null;
    });
    expect(errors[0]).to.be.instanceOf(TypeError);
  });
});

describe('Progressbar', () => {
  it('gives a string format a percentage and a function the value, in any order', async () => {
    const { widget: bar } = stage(Progressbar, { value: 0.07 });
    expect(await shown(bar)).to.include('7%');
    bar.unitFormat = (value) => `<${value}>`;
    expect(await shown(bar)).to.include('<0.07>');
    bar.unitFormat = '%d of 100';
    expect(await shown(bar)).to.include('7 of 100');
    bar.unitFormat = null;
    expect(await shown(bar)).to.be.empty;
  });

  it('pulses, stops, and sends changed', () => {
    const { widget: bar } = stage(Progressbar, { pulsing: true });
    expect(bar.pulsing).to.equal(true);
    bar.pulsing = false;
    const changes = record(bar, 'changed');
    bar.value = 2;
    expect([bar.pulsing, bar.value, changes.length]).to.deep.equal([false, 1, 1]);
  });

  it('keeps a value for each bar of a double one', () => {
    const { widget: bar } = stage(Progressbar, { style: 'double' });
    bar.setPartValue('elm.cur.progressbar1', 0.5);
    expect([bar.getPartValue('elm.cur.progressbar1'), bar.value]).to.deep.equal([0.5, 0]);
  });
});

describe('Spinner', () => {
  it('shows a format, and text in place of a value', async () => {
    const { widget: spinner } = stage(Spinner, { value: 3, labelFormat: '%d <copies>' });
    expect(spinner.labelFormat).to.equal('%d <copies>');
    expect(await shown(spinner)).to.include('3 <copies>');
    spinner.setValueText(3, 'R&D');
    expect(spinner.getValueText(3)).to.equal('R&D');
    expect(await shown(spinner)).to.include('R&D');
    spinner.unsetValueText(3);
    expect(spinner.getValueText(3)).to.equal(null);
  });

  it('says when the user steps to an end', async () => {
    const { widget: spinner } = stage(Spinner, { range: [0, 2], value: 1 });
    const signals = Promise.all(
      ['changed', 'max,reached', 'delay,changed'].map((name) => once(spinner, name)),
    );
    await settle();
    await click(spinner, { position: [spinner.size[0] - 5, 5] });
    await signals;
    expect(spinner.value).to.equal(2);
  });
});

describe('printf formats', () => {
  const setters = [
    [Slider, c.elm_slider_unit_format_set],
    [Slider, c.elm_slider_indicator_format_set],
    [Progressbar, c.elm_progressbar_unit_format_set],
    [Spinner, c.elm_spinner_label_format_set],
  ];
  for (const [Type, set] of setters) {
    it(`${set.name} refuses what printf would misread`, () => {
      const { widget } = stage(Type);
      for (const format of ['%s', '%n', '%f %f', '%*f', '%2$f', '%999999999f', '100%', '%%%s', '%Lf']) {
        expect(() => set(widget, format), format).to.throw(RangeError, /the format must/);
      }
      set(widget, '%%%4.1f%%s');
    });
  }
});
