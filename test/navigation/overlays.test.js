import { expect } from 'chai';
import { once } from 'node:events';
import { Button, Ctxpopup, Hover, Inwin, Label, Notify, Popup } from 'node-efl';
import * as c from 'node-efl/c';
import { click, screenshot, settle } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { shownWindow } from './scene.js';

const texts = (objects) => objects.map(({ text }) => text);

describe('every overlay', () => {
  const makers = {
    Popup: (win) => new Popup(win, { text: 'a' }),
    Ctxpopup: (win) => new Ctxpopup(win, { content: new Label(win, { text: 'a' }) }),
    'Ctxpopup with items': (win) => new Ctxpopup(win).append('a').widget,
    'empty Ctxpopup': (win) => new Ctxpopup(win),
    Notify: (win) => new Notify(win, { content: new Label(win, { text: 'a' }) }),
    Hover: (win) => new Hover(win, { target: new Button(win) }),
  };
  for (const [name, make] of Object.entries(makers)) {
    it(`${name} starts hidden, and can be dismissed at any time`, async () => {
      const overlay = make(shownWindow());
      expect(overlay.visible).to.equal(false);
      await overlay.dismiss();
      overlay.show();
      await overlay.dismiss();
      expect(overlay.visible).to.equal(false);
      overlay.show();
      await settle();
      expect(overlay.visible).to.equal(true);
      await overlay.dismiss();
      expect(overlay.visible).to.equal(false);
      overlay.show();
      const waiting = [overlay.whenHidden(), overlay.dismiss()];
      overlay.delete();
      await Promise.all([...waiting, overlay.dismiss()]);
    });
  }
});

describe('Popup', () => {
  it('has a plain title and text, and an icon', () => {
    const win = shownWindow();
    const props = { title: 'a <b> & c', text: 'x < y\nz', icon: new Label(win) };
    const popup = new Popup(win, props);
    expect(popup).to.include(props);
    popup.title = '';
    expect(popup.title).to.equal('');
  });

  it('answers with the button that was clicked, and goes', async () => {
    const popup = new Popup(shownWindow(), { text: 'Sure?', buttons: ['No', 'Yes & go'] });
    const answer = popup.ask();
    await click(popup.buttons[1]);
    expect([await answer, popup.deleted]).to.eql(['Yes & go', true]);
  });

  it('answers null when it times out', async () => {
    const popup = new Popup(shownWindow(), { text: 'a', timeout: 0.01 });
    expect(await Promise.all([popup.ask(), once(popup, 'timeout')])).to.eql([null, []]);
  });

  it('replaces its buttons, and keeps those that stay', () => {
    const popup = new Popup(shownWindow(), { buttons: ['a', 'b', 'c'] });
    const [a, b] = popup.buttons;
    expect(() => (popup.buttons = ['1', '2', '3', '4'])).to.throw(RangeError, 'at most 3');
    popup.buttons = [b, 'd'];
    expect([texts(popup.buttons), a.deleted, b.deleted]).to.eql([['b', 'd'], true, false]);
    b.delete();
    expect(texts(popup.buttons)).to.eql(['d']);
  });

  it('calls the item that is chosen', async () => {
    const popup = new Popup(shownWindow());
    const chosen = [];
    const icon = new Label(popup, { text: '#' });
    popup.append('a');
    const item = popup.append('b < c', { icon, onSelect: (it) => chosen.push(it) });
    const answer = popup.ask();
    await click(item);
    expect([await answer, chosen]).to.eql(['b < c', [item]]);
  });

  for (const [what, replace] of Object.entries({
    text: (popup) => (popup.text = 'text'),
    content: (popup) => (popup.content = new Label(popup)),
    nothing: (popup) => popup.delete(),
  })) {
    it(`deletes all its items for ${what}`, async () => {
      const popup = new Popup(shownWindow(), { visible: true });
      const items = ['a', 'b', 'c', 'd'].map((text) => popup.append(text));
      expect(popup.items).to.eql(items);
      replace(popup);
      await settle();
      expect(items.filter(({ deleted }) => !deleted)).to.eql([]);
    });
  }

  it('can be made scrollable only before it has items', async () => {
    const popup = new Popup(shownWindow(), { visible: true, scrollable: true });
    popup.append('a');
    expectEflError(() => (popup.scrollable = false), 'ERR_EFL_INVALID_STATE');
    await settle();
    expect(texts(popup.items)).to.eql(['a']);
  });

  it('tells of a click outside it', async () => {
    const win = shownWindow();
    const clicked = once(new Popup(win, { text: 'a', visible: true }), 'block,clicked');
    await click(win, { position: [3, 3] });
    expect(await clicked).to.eql([]);
  });
});

describe('Ctxpopup', () => {
  it('keeps its items in order', () => {
    const win = shownWindow();
    const menu = new Ctxpopup(win);
    const b = menu.append('b');
    menu.insertAfter(b, 'c & d');
    menu.insertBefore(b, 'a');
    menu.prepend('0');
    expect(texts(menu.items)).to.eql(['0', 'a', 'b', 'c & d']);
    expect(texts([menu.firstItem, b.previous, b.next, menu.lastItem])).to.eql(['0', 'a', 'c & d', 'c & d']);
    expect(() => new Ctxpopup(win).insertAfter(b, 'x')).to.throw(RangeError, 'another widget');
  });

  it('answers with the item that is chosen', async () => {
    const menu = new Ctxpopup(shownWindow(), { position: [100, 20] });
    menu.append('a');
    const b = menu.append('b');
    const laidOut = once(menu, 'geometry,update');
    const answer = menu.ask();
    expect((await laidOut)[0]).to.have.all.keys('x', 'y', 'w', 'h');
    await settle();
    expect(menu.direction).to.be.oneOf(['left', 'right', 'down']);
    b.selected = true;
    expect([menu.selectedItem, await answer]).to.eql([b, 'b']);
  });

  it('looks the same when it is shown again', async () => {
    const win = shownWindow();
    const menu = new Ctxpopup(win, { position: [100, 100] }).append('Copy').widget;
    menu.show();
    const first = await screenshot(win);
    await menu.dismiss();
    menu.show();
    expect(Buffer.compare((await screenshot(win)).data, first.data)).to.equal(0);
  });

  it('answers null to a click outside it', async () => {
    const win = shownWindow();
    const answer = new Ctxpopup(win, { position: [100, 100] }).append('a').widget.ask();
    await click(win, { position: [300, 390] });
    expect(await answer).to.equal(null);
  });

  for (const [what, empty] of Object.entries({
    cleared: (menu) => menu.clear(),
    'its list is deleted': (menu) => menu.content.delete(),
    'given a content': (menu) => (menu.content = new Label(menu)),
  })) {
    it(`can be filled again once ${what}`, () => {
      const menu = new Ctxpopup(shownWindow());
      const old = ['a', 'b', 'c'].map((text) => menu.append(text));
      empty(menu);
      menu.append('d');
      expect([texts(menu.items), old.every(({ deleted }) => deleted)]).to.eql([['d'], true]);
    });
  }

  it('gives a C callback the popup and the item', () => {
    const menu = new Ctxpopup(shownWindow());
    const calls = [];
    const item = c.elm_ctxpopup_item_append(menu, 'a', null, () => calls.push('replaced'));
    c.elm_ctxpopup_item_init(item, (...args) => calls.push(args));
    item.selected = true;
    expect(calls).to.eql([[menu, item]]);
  });
});

describe('Notify, Hover and Inwin', () => {
  it('Notify sits where it is told, and hides after its timeout', async () => {
    const win = shownWindow();
    const content = new Label(win, { text: 'Saved' });
    const notify = new Notify(win, { content, placement: [0.5, 1], visible: true });
    await settle();
    expect(content.position[1]).to.be.within(300, 400);
    notify.timeout = 0.01;
    await Promise.all([once(notify, 'timeout'), notify.whenHidden()]);
    expect(() => c.elm_notify_parent_set(notify, content)).to.throw(RangeError, 'inside itself');
  });

  it('Hover picks the slot with the most room', async () => {
    const win = shownWindow();
    const hover = new Hover(win, { target: new Button(win, { geometry: [140, 5, 40, 20] }) });
    expect(hover.bestSlot('vertical')).to.equal('bottom');
    const changed = once(hover, 'smart,changed');
    const content = new Label(hover, { text: 'a' });
    hover.setPartContent('smart', content);
    expect(await changed).to.eql(['bottom']);
    expect(() => (hover.target = content)).to.throw(RangeError, 'follow itself');
  });

  it('Inwin shows its content when activated', () => {
    const inwin = new Inwin(shownWindow());
    const label = new Label(inwin);
    inwin.content = label;
    inwin.activate();
    expect([inwin.visible, c.elm_win_inwin_content_get(inwin)]).to.eql([true, label]);
    expect([c.elm_win_inwin_content_unset(inwin), inwin.content]).to.eql([label, null]);
  });
});
