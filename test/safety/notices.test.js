import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('news of a move, resize, restack, show, hide or new hints', () => {
  it('comes in order, before the call that caused it returns, in a listener too', async () => {
    const body = `const heard = [];
      const [first, second] = [new efl.Rectangle(win), new efl.Rectangle(win)];
      first.on('move', () => (heard.push('move'), second.hide(), heard.push('hidden')));
      first.on('resize', () => heard.push('resize'));
      second.on('hide', () => heard.push('hide'));
      first.geometry = [1, 2, 3, 4];
      return heard;`;
    expect(await resultOf(body)).to.deep.equal(['move', 'hide', 'hidden', 'resize']);
  });

  it("comes before the object's end", async () => {
    const body = `const heard = [];
      const box = new efl.Box(win);
      const button = new efl.Button(box);
      for (const name of ['hide', 'del']) button.on(name, () => heard.push([name, button.visible]));
      box.delete();
      return heard;`;
    expect(await resultOf(body)).to.deep.equal([
      ['hide', false],
      ['del', false],
    ]);
  });

  it('comes before the frame whose layout caused it, which shows what the listener did', async () => {
    const body = `const [outer, inner] = [(win.content = new efl.Box(win)), new efl.Box(win)];
      const [leader, follower] = [new efl.Rectangle(win), new efl.Rectangle(win, { minSize: [5, 5] })];
      outer.packEnd(leader);
      inner.packEnd(follower);
      leader.on('resize', () => (follower.minSize = leader.size));
      await settle();
      leader.minSize = [30, 40];
      return new Promise((resolve) => win.canvas.once('render,pre', () => resolve(follower.size)));`;
    expect(await resultOf(body)).to.deep.equal([30, 40]);
  });

  it('lets frames be drawn while a listener and a layout undo each other', async () => {
    const body = `const box = (win.content = new efl.Box(win));
      const child = new efl.Rectangle(win, { minSize: [10, 10] });
      box.packEnd(child);
      let rounds = 0;
      child.on('resize', () => (rounds++, (child.minSize = [10, child.size[1] === 20 ? 30 : 20])));
      await new Promise((resolve) => win.canvas.once('render,post', resolve));
      child.removeAllListeners();
      return rounds;`;
    expect(await resultOf(body)).to.be.within(16, 100);
  });

  it('lets a listener unpack a child that its box has placed', async () => {
    const body = `const box = (win.content = new efl.Box(win));
      const buttons = [0, 1, 2].map(() => new efl.Button(box).once('resize', () => box.unpackAll()));
      box.pack(...buttons);
      await settle();
      return box.children.length;`;
    expect(await resultOf(body)).to.equal(0);
  });

  it('lets a listener restyle the widget that is being restyled', async () => {
    const body = `const notify = new efl.Notify(win, { visible: true });
      const button = (notify.content = new efl.Button(notify));
      let turns = 0;
      button.on('restack', () => turns++ === 0 && c.elm_notify_align_set(notify, 0, 0));
      c.elm_notify_align_set(notify, 1, 1);
      return c.elm_notify_align_get(notify);`;
    expect(await resultOf(body)).to.deep.equal([0, 0]);
  });
});

describe('news that an object has come under a still pointer', () => {
  it('waits until the object has come, and is ahead of the next press', async () => {
    const body = `const heard = [];
      const square = new efl.Rectangle(win, { geometry: [100, 100, 10, 10] });
      square.on('mouse,in', ({ x, y }) => heard.push(['in', x, y, square.size]));
      square.on('mouse,down', () => heard.push(['down']));
      c.evas_event_feed_mouse_in(win.canvas, 0);
      c.evas_event_feed_mouse_move(win.canvas, 5, 6, 0);
      square.geometry = [0, 0, 30, 30];
      c.evas_event_feed_mouse_down(win.canvas, 1, 0, 0);
      return heard;`;
    expect(await resultOf(body)).to.deep.equal([['in', 5, 6, [30, 30]], ['down']]);
  });
});

describe('a signal that is sent half-way through a change', () => {
  it('lets a listener delete the row that is being added', async () => {
    const body = `const menu = new efl.Ctxpopup(win, { scale: 2 });
      const icon = new efl.Hoversel(win).once('theme,changed', () => menu.clear());
      codeOf(() => menu.append('Row', { icon }));
      await settle();
      return [menu.items.length, icon.deleted];`;
    expect(await resultOf(body)).to.deep.equal([0, true]);
  });

  it('finds the scroller where the call has left it, and can be removed', async () => {
    const body = `const scroller = (win.content = new efl.Scroller(win));
      scroller.content = new efl.Rectangle(win, { minSize: [900, 900] });
      await settle();
      const heard = [];
      scroller.once('scroll', () => heard.push(scroller.scrollRegion[1]));
      for (const y of [300, 0]) scroller.showRegion(0, y, ...scroller.scrollRegion.slice(2));
      await settle();
      return heard;`;
    expect(await resultOf(body)).to.deep.equal([300]);
  });
});

describe('a del listener', () => {
  for (const [kind, pack] of Object.entries({
    Table: 'c.elm_table_pack(holder, child, at, 0, 1, 1)',
    Grid: 'c.elm_grid_pack(holder, child, at, 0, 1, 1)',
    Box: 'holder.packEnd(child)',
  })) {
    it(`may clear the ${kind} that is being cleared`, async () => {
      const body = `const holder = new efl.${kind}(win);
        let ends = 0;
        for (const at of [0, 1, 2]) {
          const child = new efl.Button(holder).on('del', () => (ends++, holder.clear()));
          ${pack};
        }
        holder.clear();
        return ends;`;
      expect(await resultOf(body)).to.equal(3);
    });
  }

  it("a theme's signal waits while its widget changes, but not when the program asks for it", async () => {
    const body = `const check = (win.content = new efl.Check(win));
      await settle();
      const deliveries = [() => (check.text = 'New'), () => check.edje.processQueue(), () => c.edje_object_message_signal_recursive_process(check.edje)];
      let isToggledYet;
      c.elm_object_signal_callback_add(check, 'go', '', () => (isToggledYet = c.elm_check_state_get(check)));
      return deliveries.map((deliver) => {
        c.elm_check_state_set(check, false);
        for (const signal of ['go', 'elm,action,check,toggle']) check.signalEmit(signal, '');
        deliver();
        return isToggledYet;
      });`;
    expect(await resultOf(body)).to.deep.equal([true, false, false]);
  });

  it("a hover's smart,changed may take the content away", async () => {
    const body = `const hover = new efl.Hover(win);
      c.elm_hover_parent_set(hover, win);
      c.elm_hover_target_set(hover, new efl.Button(win, { geometry: [0, 0, 20, 20] }));
      const label = new efl.Label(win);
      hover.on('smart,changed', () => hover.setPartContent('smart', null));
      hover.setPartContent('smart', label);
      return label.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });
});
