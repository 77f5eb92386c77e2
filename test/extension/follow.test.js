import { once } from 'node:events';
import { expect } from 'chai';
import { Box, Ctxpopup, Label, Popup, Rectangle, rotary, Slider } from 'node-efl';
import * as c from 'node-efl/c';
import { rotate, settle } from 'node-efl/testing';
import { callLog, focusedWindow, naviframeWithPages } from './scene.js';

describe('rotation follows the visible page', () => {
  const { note, take } = callLog();
  const dial = (parent, name) => new Slider(parent).on('rotary', note(name));
  let win, nav, home;
  beforeEach(async () => {
    win = await focusedWindow();
    nav = await naviframeWithPages(win, 0);
    home = dial(nav, 'home');
    await nav.push(home, { rotary: home });
  });

  async function receiver() {
    await rotate('clockwise');
    return take().join();
  }

  it("goes to each page's widget as it is pushed, and returns on a pop", async () => {
    expect(await receiver()).to.equal('home');
    const box = new Box(nav);
    const nested = dial(box, 'nested');
    c.elm_box_pack_end(box, nested);
    nav.push(box, { rotary: nested });
    expect(await receiver()).to.equal('nested');
    await settle();
    const popped = nav.pop();
    expect(await receiver()).to.equal('home');
    await popped;
    expect(await receiver()).to.equal('home');
  });

  it('never goes to a covered page, even during the transition or when that page asks', async () => {
    nav.push(new Label(nav));
    expect(await receiver()).to.equal('');
    await settle();
    rotary.activate(home);
    expect([await receiver(), rotary.activated]).to.deep.equal(['', null]);
  });

  it('ignores a page inserted below, until it is promoted', async () => {
    const below = dial(nav, 'below');
    const page = c.elm_naviframe_item_insert_before(nav, nav.items[0], null, null, null, below, null);
    rotary.activate(below);
    expect(await receiver()).to.equal('home');
    c.elm_naviframe_item_promote(page);
    await settle();
    expect(await receiver()).to.equal('below');
  });

  it('signals the hand-over without waiting for a detent', async () => {
    await Promise.all([once(home, 'rotary,deactivated'), nav.push(new Label(nav))]);
    await Promise.all([once(home, 'rotary,activated'), nav.pop()]);
    expect(rotary.activated).to.equal(home);
  });

  const overlays = {
    'a popup is deleted': [() => new Popup(nav), (popup) => popup.delete()],
    'a popup is dismissed': [() => new Popup(nav), (popup) => c.elm_popup_dismiss(popup)],
    'a ctxpopup is dismissed': [() => new Ctxpopup(nav), (popup) => c.elm_ctxpopup_dismiss(popup)],
  };
  for (const [what, [open, close]] of Object.entries(overlays)) {
    it(`returns after ${what}, and meanwhile goes only to a widget inside it`, async () => {
      const overlay = open();
      const inside = dial(overlay, 'inside');
      overlay.content = inside;
      expect(await receiver()).to.equal('home');
      overlay.show();
      await settle();
      expect(await receiver()).to.equal('');
      rotary.activate(inside);
      rotary.activate(home);
      expect(await receiver()).to.equal('inside');
      close(overlay);
      await settle();
      expect(await receiver()).to.equal('home');
    });
  }

  it("is kept from the page by an overlay of the app's own", async () => {
    const curtain = new Rectangle(win);
    rotary.cover(curtain);
    expect(await receiver()).to.equal('');
    curtain.hide();
    expect(await receiver()).to.equal('home');
  });

  it('goes to the latest of the widgets in view, and back when that one goes', async () => {
    const [first, second] = [dial(win, 'first'), dial(win, 'second')];
    rotary.activate(second);
    rotary.activate(first);
    expect(await receiver()).to.equal('first');
    rotary.deactivate(first);
    expect(await receiver()).to.equal('second');
    second.delete();
    expect(await receiver()).to.equal('home');
  });

  it('moves with the focus between windows', async () => {
    const other = await focusedWindow();
    rotary.activate(dial(other, 'other'));
    expect(await receiver()).to.equal('other');
    await Promise.all([once(home, 'rotary,activated'), other.hide()]);
    expect(await receiver()).to.equal('home');
  });
});
