import { expect } from 'chai';
import { resultOf } from './isolated.js';

const HOLD = `efl.config.longPressTimeout = 0.01;
  const hold = async (x, y) => {
    await settle();
    c.evas_event_feed_mouse_move(win.canvas, x, y, 0);
    c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
    // Timers run in order.
    await new Promise((resolve) => c.ecore_timer_add(0.02, () => (resolve(), false)));
  };
  const letGo = () => c.evas_event_feed_mouse_up(win.canvas, 1, 0, 0);`;

describe('a gesture', () => {
  it('of holding a photo starts no drag, and ends as a click', async () => {
    const body = `${HOLD}
      const file = process.env.HOME + '/held.png';
      await screenshot(win, file);
      const photo = (win.content = new efl.Photo(win));
      c.elm_photo_file_set(photo, file);
      const heard = [];
      for (const name of ['drag,start', 'clicked']) photo.on(name, () => heard.push(name));
      await hold(100, 100);
      letGo();
      return heard;`;
    expect(await resultOf(body)).to.deep.equal(['clicked']);
  });
});
