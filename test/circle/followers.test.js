import { expect } from 'chai';
import {
  CircleDatetime,
  CircleGenlist,
  CircleScroller,
  CircleSpinner,
  Datetime,
  Genlist,
  rotary,
  Scroller,
  Spinner,
} from 'node-efl';
import { settle } from 'node-efl/testing';
import { turn, watchFace } from './scene.js';

const markOf = (circle) => Math.round(circle.angleOffset + circle.angle / 2);

describe('circle objects that stand for a widget', () => {
  let page;
  beforeEach(async () => ({ page } = await watchFace()));

  function packed(widget) {
    page.pack(widget, 0, 0, 360, 360);
    return widget;
  }

  describe('CircleSpinner', () => {
    for (const activated of ['spinner', 'circle']) {
      it(`steps its spinner once for each detent of the ${activated}, up to the end`, async () => {
        const spinner = packed(new Spinner(page, { range: [0, 5], step: 2 }));
        const circle = new CircleSpinner(spinner);
        const seen = [];
        spinner.on('changed', () => seen.push(spinner.value));
        rotary.activate({ spinner, circle }[activated]);
        await turn(4);
        expect([seen, spinner.editable]).to.deep.equal([[2, 4, 5], false]);
      });
    }

    it('wraps, and marks the value whoever sets it', async () => {
      const spinner = packed(new Spinner(page, { range: [0, 11], loop: true }));
      const circle = new CircleSpinner(spinner);
      rotary.activate(circle);
      await turn(-1);
      expect([spinner.value, markOf(circle)]).to.deep.equal([11, 330]);
      spinner.value = 3;
      expect(markOf(circle)).to.equal(90);
      circle.setUnitAngle(5);
      expect(markOf(circle)).to.equal(15);
    });

    it('is disabled with its spinner, and leaves it alone once deleted', async () => {
      const spinner = packed(new Spinner(page));
      const circle = new CircleSpinner(spinner, { disabled: true });
      rotary.activate(spinner);
      await turn(1);
      expect(spinner.disabled).to.equal(true);
      spinner.disabled = false;
      await turn(1);
      circle.delete();
      await turn(1);
      expect(spinner.value).to.equal(1);
    });

    it('still turns, and goes with, its spinner when it is packed elsewhere', async () => {
      const spinner = packed(new Spinner(page));
      const circle = packed(new CircleSpinner(spinner));
      rotary.activate(circle);
      await turn(1);
      expect(spinner.value).to.equal(1);
      spinner.delete();
      await settle();
      expect(circle.deleted).to.equal(true);
    });
  });

  describe('CircleDatetime', () => {
    const start = [2024, 0, 31, 23, 59];
    const cases = {
      year: [[2025, 0, 31, 23, 59], 180],
      month: [[2024, 1, 29, 23, 59], 30],
      date: [[2024, 0, 1, 23, 59], 0],
      hour: [[2024, 0, 31, 0, 59], 0],
      minute: [[2024, 0, 31, 23, 0], 0],
      ampm: [[2024, 0, 31, 11, 59], 330],
    };
    for (const [field, [date, mark]] of Object.entries(cases)) {
      it(`steps the ${field}, and carries nothing over`, async () => {
        const datetime = packed(new Datetime(page, { value: new Date(...start) }));
        const circle = new CircleDatetime(datetime, { field });
        const seen = [];
        datetime.on('changed', () => seen.push(datetime.value));
        rotary.activate(circle);
        await turn(1);
        expect([seen, markOf(circle)]).to.deep.equal([[new Date(...date)], mark]);
      });
    }

    it('starts on the first field of the format', () => {
      expect(new CircleDatetime(new Datetime(page, { format: '%H:%M' })).field).to.equal('hour');
    });
  });

  it("take over a scroller's and a genlist's bars", () => {
    for (const [Widget, Circle] of [
      [Scroller, CircleScroller],
      [Genlist, CircleGenlist],
    ]) {
      const widget = new Widget(page);
      const circle = new Circle(widget);
      expect([widget.scrollbars, circle.scrollbars]).to.deep.equal([
        ['off', 'off'],
        ['auto', 'auto'],
      ]);
      expect(circle.set({ scrollbars: ['off', 'on'] }).scrollbars).to.deep.equal(['off', 'on']);
      expect(circle.arc('vertical,scroll,bg')).to.include({
        angleOffset: 45,
        angle: 90,
        radius: 169,
        lineWidth: 3,
      });
      expect(() => new Circle(page)).to.throw(TypeError, `must be a ${Widget.name}`);
    }
  });
});
