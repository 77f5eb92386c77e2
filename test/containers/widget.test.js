import { expect } from 'chai';
import { Box, Button, Label, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { pressKey, settle } from 'node-efl/testing';
import { uncaughtDuring } from '../support/errors.js';

async function threeButtons() {
  const win = new Window({ size: [200, 200], visible: true });
  const box = new Box(win);
  const buttons = ['a', 'b', 'c'].map((text) => new Button(box, { text, name: text }));
  win.content = box.pack(...buttons);
  await settle();
  buttons[0].focused = true;
  return { win, box, buttons };
}

describe('Widget', () => {
  it('moves the focus in the order given, past a child that is deleted', async () => {
    const { win, box, buttons } = await threeButtons();
    const [a, b, last] = buttons;
    box.focusOrder = [a, last, b];
    win.moveFocus('next');
    expect([win.focusedWidget, box.focusOrder]).to.eql([last, [a, last, b]]);
    b.delete();
    expect(box.focusOrder).to.eql([a, last]);
    expect(() => (box.focusOrder = [win])).to.throw(RangeError, 'not a child');
  });

  it('moves the focus to a chosen neighbour', async () => {
    const { win, buttons } = await threeButtons();
    buttons[0].setFocusNeighbor(buttons[2], 'right');
    win.moveFocus('right');
    expect([win.focusedWidget, buttons[2].getFocusNeighbor('left')]).to.eql([buttons[2], buttons[0]]);
  });

  it('is mirrored when told to, whatever the configuration says', async () => {
    const { box, buttons } = await threeButtons();
    box.set({ horizontal: true, mirrored: true });
    await settle();
    expect(box.mirrored).to.equal(true);
    expect(buttons[0].position[0]).to.be.above(buttons[2].position[0]);
  });

  it('finds an object by its name', async () => {
    const { win, buttons } = await threeButtons();
    expect([win.findByName('b'), win.findByName('z')]).to.eql([buttons[1], null]);
  });

  it('passes the keys that no child took to an event callback', async () => {
    const { win, box, buttons } = await threeButtons();
    const seen = [];
    const callback = (obj, source, type, { key }) => seen.push([obj, source, type, key]) > 0;
    c.elm_object_event_callback_add(box, callback);
    await pressKey(win, 'F5');
    c.elm_object_event_callback_del(box, callback);
    await pressKey(win, 'F6');
    expect(seen).to.eql(
      [c.EVAS_CALLBACK_KEY_DOWN, c.EVAS_CALLBACK_KEY_UP].map((type) => [box, buttons[0], type, 'F5']),
    );
  });

  it('has a tooltip and a cursor, or none', async () => {
    const [button] = (await threeButtons()).buttons;
    const none = { tooltip: null, cursor: null };
    expect(button).to.include({ ...none, tooltipOrient: 'none' });
    const some = { tooltip: 'a < b', cursor: c.ELM_CURSOR_HAND2, tooltipOrient: 'top' };
    expect(button.set(some)).to.include(some);
    expect(button.set(none)).to.include(none);
  });

  it("makes a tooltip's content when it opens, and refuses the widget itself", async () => {
    const [button, other] = (await threeButtons()).buttons;
    let label;
    button.setTooltipContent((parent) => (label = new Label(parent, { text: 'tip' })));
    button.showTooltip();
    await settle();
    expect(label.visible).to.equal(true);
    button.tooltip = null;
    expect(label.deleted).to.equal(true);
    other.setTooltipContent(() => other);
    const errors = await uncaughtDuring(() => (other.showTooltip(), settle()));
    expect([errors[0].name, other.deleted]).to.eql(['RangeError', false]);
  });

  it('counts scroll holds up through its parents', async () => {
    const { box, buttons } = await threeButtons();
    for (const button of buttons) button.holdScroll();
    buttons[0].releaseScroll();
    buttons[0].freezeScroll();
    expect([box.scrollHolds, box.scrollFreezes]).to.eql([2, 1]);
  });

  it('remembers the original of a translated text', async () => {
    const [button] = (await threeButtons()).buttons;
    c.elm_object_translatable_text_set(button, 'Open');
    expect([button.text, button.getTranslatableMarkup()]).to.eql(['Open', 'Open']);
  });
});
