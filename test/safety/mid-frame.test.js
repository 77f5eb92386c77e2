import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('an object that Evas has cached as unchanged', () => {
  // Draws 30 frames, with `onFrame` after each.
  const drawn = (onFrame, before = '') => `const box = new efl.Box(win, { size: [200, 100], visible: true });
    const nav = new efl.Naviframe(box, { weight: [1, 1], align: [-1, -1] });
    box.packEnd(nav);
    const page = c.elm_naviframe_item_push(nav, 'Page', null, null, new efl.Button(nav), null);
    await settle();
    const mover = new efl.Rectangle(win, { size: [5, 5], visible: true });
    let frame = 0;
    ${before}
    for (; frame < 30; frame++) {
      useUpSpares(() => new efl.Layout(win));
      mover.move(frame, 0);
      c.evas_render(win.canvas);
      ${onFrame}
    }
    return page.deleted;`;

  for (const event of ['FLUSH_PRE', 'FLUSH_POST']) {
    it(`may be deleted from the canvas's ${event}`, async () => {
      const listen = `c.evas_event_callback_add(win.canvas, c.EVAS_CALLBACK_RENDER_${event}, () => frame === 12 && page.delete());`;
      expect(await resultOf(drawn('', listen))).to.equal(true);
    });
  }

  it('may be deleted while the canvas notes no change', async () => {
    const remove = `if (frame === 12) c.evas_nochange_push(win.canvas), page.delete(), c.evas_nochange_pop(win.canvas);`;
    expect(await resultOf(drawn(remove))).to.equal(true);
  });
});

describe('a frame', () => {
  it('sends its events in order', async () => {
    const body = `await settle();
      const events = [];
      for (const name of ['POST', 'FLUSH_POST', 'FLUSH_PRE', 'PRE'])
        c.evas_event_callback_add(win.canvas, c['EVAS_CALLBACK_RENDER_' + name], () => events.push(name));
      new efl.Rectangle(win, { size: [5, 5], visible: true });
      await new Promise((resolve) => win.canvas.once('render,post', resolve));
      return events;`;
    expect(await resultOf(body)).to.deep.equal(['PRE', 'FLUSH_PRE', 'FLUSH_POST', 'POST']);
  });
});

describe('content that its holder’s theme is placing', () => {
  it('may have the holder take another theme', async () => {
    const body = `const bubble = (win.content = new efl.Bubble(win));
      const entry = (bubble.content = new efl.Multibuttonentry(bubble));
      for (let count = 0; count < 9; count++) c.elm_multibuttonentry_item_append(entry, 'Some name', null);
      entry.on('expanded', () => (bubble.corner = 'bottom-left'));
      await settle();
      return bubble.corner;`;
    expect(await resultOf(body)).to.equal('bottom-left');
  });

  it('may do so from the listener of a popup over it', async () => {
    const body = `const frame = (win.content = new efl.Frame(win));
      const popup = new efl.Ctxpopup(win, { content: new efl.Label(win) });
      c.elm_ctxpopup_hover_parent_set(popup, (frame.content = new efl.Box(frame)));
      await settle();
      popup.show();
      await settle();
      // It closes as its parent is resized.
      popup.on('dismissed', () => (frame.style = 'pad_large'));
      frame.resize(150, 150);
      await settle();
      return [frame.style, c.edje_object_file_get(c.elm_layout_edje_get(frame))[1]];`;
    expect(await resultOf(body)).to.deep.equal(['pad_large', 'elm/frame/base/pad_large']);
  });

  it('may do so from a callback that cannot wait', async () => {
    const body = `const frame = (win.content = new efl.Frame(win));
      const popup = new efl.Ctxpopup(win);
      const button = (popup.content = new efl.Button(popup));
      c.elm_ctxpopup_hover_parent_set(popup, (frame.content = new efl.Box(frame)));
      await settle();
      popup.show();
      button.focus = true;
      await settle();
      c.evas_object_event_callback_add(popup, c.EVAS_CALLBACK_FOCUS_OUT, () => (frame.style = 'pad_large'));
      c.evas_event_callback_add(win.canvas, c.EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_OUT, () => (frame.style = 'pad_large'));
      frame.resize(150, 150);
      await settle();
      return c.edje_object_file_get(c.elm_layout_edje_get(frame))[1];`;
    expect(await resultOf(body)).to.equal('elm/frame/base/pad_large');
  });
});

describe('a request to expand a row', () => {
  it('that is pending in a view waits until the row that gets the view is made', async () => {
    const body = `const list = (win.content = new efl.Genlist(win, { homogeneous: false }));
      const row = c.elm_genlist_item_append(list, { func: {} }, 1, null, c.ELM_GENLIST_ITEM_TREE, null);
      await settle();
      const events = [];
      for (const name of ['expand,request', 'realized']) list.on(name, () => events.push(name));
      list.once('unrealized', () => c.elm_object_item_signal_emit(row, 'elm,action,expand', 'elm'));
      c.elm_genlist_item_update(row);
      await settle();
      return events;`;
    expect(await resultOf(body)).to.deep.equal(['realized', 'expand,request']);
  });
});
