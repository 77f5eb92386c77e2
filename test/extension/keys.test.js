import { once } from 'node:events';
import { expect } from 'chai';
import { Button, configure, Popup, Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { keyDown, keyUp, pressKey, resourceCounts, settle } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { callLog, focusedWindow, naviframeWithPages } from './scene.js';

const BACK = c.EEXT_CALLBACK_BACK;

describe('the Back and More keys', () => {
  const { note, take } = callLog();
  let win;
  beforeEach(async () => {
    take();
    win = await focusedWindow();
  });

  function feed(key) {
    c.evas_event_feed_key_down(win.canvas, key, key, null, null, 0);
    c.evas_event_feed_key_up(win.canvas, key, key, null, null, 0);
  }

  it("reach 'back' and 'more' listeners", async () => {
    const shape = new Rectangle(win).on('more', note('more'));
    const back = once(shape, 'back');
    await pressKey(win, 'Menu');
    await pressKey(win, 'XF86Back');
    expect(await back).to.deep.equal([]);
    expect(take()).to.deep.equal(['more']);
  });

  it('reach a listener on the window only when nothing in it listens', async () => {
    win.on('back', note('window'));
    (await naviframeWithPages(win, 1)).once('back', note('naviframe'));
    feed('XF86Back');
    feed('XF86Back');
    expect(take()).to.deep.equal(['naviframe', 'window']);
  });

  it('stay in their window', async () => {
    const other = await focusedWindow();
    new Rectangle(win).on('back', note('first'));
    new Rectangle(other).on('back', note('second'));
    await pressKey(win, 'XF86Back');
    expect(take()).to.deep.equal(['first']);
  });

  it("give way to a modifier, and to the app's own exclusive grab", async () => {
    const shape = new Rectangle(win).on('back', note('back'));
    await pressKey(win, 'Control+Escape');
    c.evas_object_key_grab(shape, 'XF86Back', 0, 0, true);
    await pressKey(win, 'XF86Back');
    expect(take()).to.deep.equal([]);
  });

  it('let a callback remove itself and others, and add one for the next press', () => {
    const [below, above] = [new Rectangle(win), new Rectangle(win)];
    const [second, added] = [note('second'), note('added')];
    const first = () => {
      note('first')();
      c.eext_object_event_callback_del(above, BACK, first);
      c.eext_object_event_callback_del(above, BACK, second);
      c.eext_object_event_callback_add(above, BACK, added);
    };
    below.on('back', note('below'));
    for (const callback of [first, second]) c.eext_object_event_callback_add(above, BACK, callback);
    feed('XF86Back');
    feed('XF86Back');
    expect(take()).to.deep.equal(['first', 'added']);
  });

  it('pass to the object below as soon as a once-listener is spent', () => {
    new Rectangle(win).on('back', note('below'));
    new Rectangle(win).once('back', note('above'));
    feed('XF86Back');
    feed('XF86Back');
    expect(take()).to.deep.equal(['above', 'below']);
  });

  it('survive a callback that throws, or deletes the window', async () => {
    const shape = new Rectangle(win);
    c.eext_object_event_callback_add(shape, BACK, () => {
      throw new Error('oops');
    });
    c.eext_object_event_callback_add(shape, BACK, () => win.delete());
    c.eext_object_event_callback_add(shape, BACK, note('too late'));
    const errors = await uncaughtDuring(() => pressKey(win, 'XF86Back'));
    expect(errors.map(({ message }) => message)).to.deep.equal(['oops']);
    expect([win.deleted, take()]).to.deep.equal([true, []]);
  });

  it('leave nothing behind with their window', async () => {
    await settle();
    const before = resourceCounts();
    const other = await focusedWindow();
    new Button(other).on('back', note('back')).on('more', note('more'));
    await pressKey(other, 'XF86Back');
    other.delete();
    await settle();
    expect(resourceCounts()).to.include({ callbacks: before.callbacks, wrappers: before.wrappers });
  });

  it('refuse bad arguments', () => {
    const shape = new Rectangle(win);
    expect(() => c.eext_object_event_callback_add(shape, 2, note())).to.throw(RangeError, /type must be/);
    expect(() => c.eext_object_event_callback_add(shape, BACK, null)).to.throw(TypeError, /func must be/);
    expect(() => c.eext_object_event_callback_del({}, BACK, note())).to.throw(TypeError, /obj must be/);
    shape.delete();
    expectEflError(() => c.eext_object_event_callback_add(shape, BACK, note()), 'ERR_EFL_DELETED');
  });

  describe('Escape, which Elementary also knows', () => {
    async function focusedPages() {
      const nav = await naviframeWithPages(win, 2);
      const button = new Button(nav);
      await nav.push(button);
      button.focused = true;
      return nav;
    }

    for (const [how, press] of Object.entries({ pressed: (key) => pressKey(win, key), fed: feed })) {
      it(`goes to a Back listener alone when ${how}`, async () => {
        const nav = (await focusedPages()).on('back', note('back'));
        await press('Escape');
        await settle();
        expect([take(), nav.items.length]).to.deep.equal([['back'], 3]);
      });
    }

    it('still pops a page when nobody listens for Back', async () => {
      const nav = (await focusedPages()).on('more', note('more'));
      await pressKey(win, 'Escape');
      await settle();
      expect(nav.items).to.have.length(2);
    });

    it('does not go on to the page below a popup that it dismissed', async () => {
      const nav = (await focusedPages()).on('back', note('back'));
      const popup = new Popup(nav, { buttons: ['OK'] }).on('more', note('more'));
      popup.show();
      popup.buttons[0].focused = true;
      await settle();
      await keyDown(win, 'Escape');
      await settle();
      expect(popup.deleted || !popup.visible).to.equal(true);
      await keyUp(win, 'Escape');
      expect(take()).to.deep.equal([]);
    });
  });

  describe('configure({ sameLayer })', () => {
    afterEach(() => configure({ sameLayer: 'topmost' }));

    it('can prefer the first registered on the highest layer', async () => {
      const [low, first, second] = [-1, 0, 0].map((layer) => new Rectangle(win, { layer }));
      for (const [name, shape] of Object.entries({ low, first, second })) shape.on('back', note(name));
      feed('XF86Back');
      configure({ sameLayer: 'first-registered' });
      feed('XF86Back');
      first.hide();
      feed('XF86Back');
      first.show();
      configure({ sameLayer: 'topmost' });
      feed('XF86Back');
      expect(take()).to.deep.equal(['second', 'first', 'second', 'second']);
    });

    it('refuses what it does not know', () => {
      expect(() => configure({ sameLayer: 'lowest' })).to.throw(RangeError, /'first-registered'/);
      expect(() => configure({ samelayer: 'topmost' })).to.throw(TypeError, /no option 'samelayer'/);
    });
  });

  describe("a window's raw keys", () => {
    it('come once each, whatever has the focus', async () => {
      for (const name of ['key,down', 'key,up']) win.on(name, ({ key }) => note(`${name} ${key}`)());
      await pressKey(win, 'a');
      win.content = new Button(win);
      win.content.focused = true;
      await pressKey(win, 'b');
      feed('c');
      expect(take()).to.deep.equal(['a', 'b', 'c'].flatMap((key) => [`key,down ${key}`, `key,up ${key}`]));
    });

    it('can be kept from the focused widget', async () => {
      win.content = new Button(win).on('clicked', note('clicked'));
      win.content.focused = true;
      win.once('key,down', (event) => (event.handled = true));
      await pressKey(win, 'Return');
      expect(take()).to.deep.equal([]);
      await pressKey(win, 'Return');
      expect(take()).to.deep.equal(['clicked']);
    });
  });
});
