import { expect } from 'chai';
import { Clock, Window } from 'node-efl';
import * as c from 'node-efl/c';

describe("Clock's Eo names", () => {
  it('set and get what the plain names do', () => {
    const clock = new Clock(new Window());
    const values = {
      pause: true,
      edit: true,
      edit_mode: 3,
      show_seconds: true,
      show_am_pm: true,
      first_interval: 2,
    };
    for (const [name, value] of Object.entries(values)) {
      c[`elm_obj_clock_${name}_set`](clock, value);
      expect([c[`elm_obj_clock_${name}_get`](clock), c[`elm_clock_${name}_get`](clock)], name).to.deep.equal([
        value,
        value,
      ]);
    }
    c.elm_obj_clock_time_set(clock, 4, 5, 6);
    expect(c.elm_obj_clock_time_get(clock)).to.deep.equal([4, 5, 6]);
  });
});
