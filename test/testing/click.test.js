import { expect } from 'chai';
import { Box, Button, Ctxpopup, Label, Naviframe, Popup, Rectangle, Scroller, Toolbar } from 'node-efl';
import * as c from 'node-efl/c';
import { click, findByClass, getByText, keyDown, keyUp, settle } from 'node-efl/testing';
import { countingButton, failureOf, FILL, openScene, pack } from './scene.js';

describe('click', () => {
  it('clicks a button, given itself or its text', async () => {
    const ok = countingButton(openScene().box, 'OK');
    await click(ok.button);
    await click('OK');
    await click(/^O/);
    expect(ok.clicks).to.equal(3);
  });

  it('waits for a text to appear', async () => {
    const ok = countingButton(openScene().box, 'Wait');
    const clicking = click('Ready');
    await settle();
    ok.button.text = 'Ready';
    await clicking;
    expect(ok.clicks).to.equal(1);
  });

  it('sends the position, button, count and held modifiers', async () => {
    const { win } = openScene();
    const pad = new Rectangle(win, { geometry: [20, 30, 100, 50] });
    const downs = [];
    c.evas_object_event_callback_add(pad, c.EVAS_CALLBACK_MOUSE_DOWN, (canvas, _pad, event) =>
      downs.push([event.canvas.x, event.canvas.y, event.button, event.flags]),
    );
    const shifts = [];
    pad.on('mouse,down', ({ modifiers }) => shifts.push(modifiers.shift));
    await click(pad, { count: 2 });
    await keyDown(win, 'Shift');
    await click(pad, { position: [1, 2], button: 'right' });
    await keyUp(win, 'Shift');
    await click(win, { position: [25, 35] });
    expect(downs).to.deep.equal([
      [70, 55, 1, 0],
      [70, 55, 1, c.EVAS_BUTTON_DOUBLE_CLICK],
      [21, 32, 3, 0],
      [25, 35, 1, 0],
    ]);
    expect(shifts).to.deep.equal([false, false, true, false]);
  });

  it('refuses a disabled button, which a forced click does not reach either', async () => {
    const { box } = openScene();
    const ok = countingButton(box, 'OK');
    box.disabled = true;
    expect((await failureOf(click('OK'))).message).to.include('click: Button "OK" is disabled.');
    await click('OK', { force: true });
    expect(ok.clicks).to.equal(0);
  });

  it('names what covers a button, and a forced click goes to that', async () => {
    const { win, box } = openScene();
    const ok = countingButton(box, 'OK');
    const veil = new Rectangle(win, { name: 'veil', geometry: [0, 0, 300, 300] });
    let veilClicks = 0;
    veil.on('mouse,up', () => veilClicks++);
    expect((await failureOf(click('OK'))).message).to.include('Button "OK" is covered by Rectangle #veil.');
    await click('OK', { force: true });
    expect([ok.clicks, veilClicks]).to.deep.equal([0, 1]);
    c.evas_object_repeat_events_set(veil, true);
    await click('OK');
    expect([ok.clicks, veilClicks]).to.deep.equal([1, 2]);
  });

  it("is blocked by a popup, and reaches the popup's buttons and items", async () => {
    const { win, box } = openScene();
    countingButton(box, 'Behind');
    const popup = new Popup(win);
    const calls = [];
    popup.setPartText('title,text', 'Sure?');
    const yes = new Button(popup, { text: 'Yes' });
    yes.on('clicked', () => calls.push('yes'));
    popup.setPartContent('button1', yes);
    popup.append('Later', { onSelect: () => calls.push('later') });
    popup.show();
    expect((await failureOf(click('Behind', { position: [2, 2] }))).message).to.include(
      'is covered by Popup "Sure?"',
    );
    await click('Yes');
    await click('Later');
    expect(calls).to.deep.equal(['yes', 'later']);
  });

  it('says why else a target is out of reach', async () => {
    const { win, box } = openScene();
    const problemOf = async (target, options) => (await failureOf(click(target, options))).message;
    expect(await problemOf(new Button(win))).to.include('has no size');
    expect(await problemOf(new Button(win, { geometry: [900, 0, 50, 50] }))).to.include('is outside');
    expect(await problemOf(new Button(win, { visible: false }))).to.include('is hidden');
    const { button } = countingButton(box, 'OK');
    expect(await problemOf(button, { position: [5000, 0] })).to.include('no visible part at that position');
    c.evas_object_freeze_events_set(box, true);
    expect(await problemOf(button)).to.include('frozen');
    win.hide();
    expect(await problemOf(button)).to.include('window that is not shown');
    button.delete();
    expect(await failureOf(click(button))).to.have.property('code', 'ERR_EFL_DELETED');
    expect(await failureOf(click(null))).to.be.instanceOf(TypeError);
    expect(await failureOf(click(win, { button: 'fourth' }))).to.be.instanceOf(RangeError);
  });

  it('clicks a button through its content', async () => {
    const ok = countingButton(openScene().box, 'OK');
    ok.button.content = new Rectangle(ok.button, { minSize: [20, 20] });
    await click(ok.button.content);
    expect(ok.clicks).to.equal(1);
  });

  it('scrolls to its target, through nested scrollers', async () => {
    const column = (parent, props) => {
      const scroller = pack(parent, Scroller, props);
      return (scroller.content = new Box(scroller, { weight: [1, 0] }));
    };
    const outer = column(openScene().box, FILL);
    const first = countingButton(outer, 'First');
    pack(outer, Rectangle, { minSize: [10, 900] });
    const row = pack(outer, Box, { horizontal: true });
    pack(row, Rectangle, { minSize: [10, 100], weight: [0, 0] });
    const inner = column(row, FILL);
    pack(inner, Rectangle, { minSize: [10, 900] });
    const last = countingButton(inner, 'Last');
    await click('Last');
    await click('First');
    expect([first.clicks, last.clicks]).to.deep.equal([1, 1]);
  });

  it("clicks a toolbar's items, but not a disabled one", async () => {
    const toolbar = openScene().add(Toolbar);
    const selected = [];
    for (const text of ['One', 'Two', 'Off']) toolbar.append(text, { onSelect: () => selected.push(text) });
    getByText('Off').disabled = true;
    await click('Two');
    await click('One');
    expect((await failureOf(click('Off'))).message).to.include('ToolbarItem "Off" is disabled');
    expect(selected).to.deep.equal(['Two', 'One']);
  });

  it("clicks a ctxpopup's item", async () => {
    const menu = new Ctxpopup(openScene().win);
    const selected = [];
    for (const text of ['Cut', 'Copy'])
      c.elm_ctxpopup_item_append(menu, text, null, () => selected.push(text));
    menu.show();
    await click('Copy');
    expect(selected).to.deep.equal(['Copy']);
  });

  it("waits for a page's transition, and clicks the automatic back button", async () => {
    const nav = openScene().add(Naviframe, FILL);
    for (const title of ['Home', 'Details'])
      c.elm_naviframe_item_push(nav, title, null, null, new Label(nav), null);
    await click(await findByClass(Button));
    await settle();
    expect(c.elm_naviframe_items_get(nav).map((page) => page.text)).to.deep.equal(['Home']);
  });

  it('survives the window going in mid-click, and works in the next', async () => {
    const { win, box } = openScene();
    countingButton(box, 'Quit').button.on('mouse,down', () => win.delete());
    await click('Quit');
    expect(win.deleted).to.equal(true);
    const ok = countingButton(openScene().box, 'OK');
    await click('OK');
    expect(ok.clicks).to.equal(1);
  });

  it('sends each click to its own window', async () => {
    const counters = ['A', 'B'].map((text) => countingButton(openScene().box, text));
    for (const text of ['A', 'B', 'A']) await click(text);
    expect(counters.map(({ clicks }) => clicks)).to.deep.equal([2, 1]);
  });
});
