import { expect } from 'chai';
import { app, Button, configure, Entry, Rectangle, rotary } from 'node-efl';
import * as c from 'node-efl/c';
import * as kit from 'node-efl/testing';
import { countingButton, failureOf, openScene } from './scene.js';

const held = () => {
  const { handles, wrappers, callbacks } = kit.resourceCounts();
  return { handles, wrappers, callbacks };
};

describe('reset', () => {
  it('leaves no object, handler or task behind', async () => {
    const calls = [];
    const litter = async () => {
      const button = openScene().add(Button, { text: 'OK' });
      button.on('rotary', () => calls.push('object'));
      c.eext_rotary_object_event_activated_set(button, true);
      c.eext_rotary_event_handler_add(() => calls.push('handler') > 0);
      rotary.on('rotate', () => calls.push('listener'));
      await kit.click('OK');
      c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, () => calls.push('key') > 0);
      c.ecore_timer_add(1000, () => true);
      c.ecore_job_add(() => calls.push('job'));
      for (const add of [c.ecore_animator_add, c.ecore_idler_add, c.ecore_idle_enterer_add]) add(() => true);
      await kit.reset();
    };
    // The first round makes what lasts as long as the process.
    await litter();
    const before = held();
    await litter();
    expect(app.windows).to.deep.equal([]);
    expect(held()).to.deep.equal(before);
    await kit.pressKey(openScene().win, 'a');
    await kit.rotate('clockwise');
    await kit.settle();
    expect(calls).to.deep.equal([]);
  });

  it('lets go of held keys and buttons', async () => {
    const { win } = openScene();
    await kit.keyDown(win, 'Shift');
    await kit.hover(win);
    await kit.pointerDown(win);
    await kit.reset();
    const { box, add } = openScene();
    const [entry, ok] = [add(Entry), countingButton(box, 'OK')];
    await kit.type(entry, 'a');
    await kit.click('OK');
    expect([entry.text, ok.clicks]).to.deep.equal(['a', 1]);
  });

  it('undoes configure() and configureTesting()', async () => {
    const factor = c.elm_config_transition_duration_factor_get();
    configure({ sameLayer: 'first-registered' });
    kit.configureTesting({ instantTransitions: true });
    expect(c.elm_config_transition_duration_factor_get()).to.be.below(factor);
    await kit.reset();
    expect(c.elm_config_transition_duration_factor_get()).to.equal(factor);
    const { win } = openScene();
    const backs = [];
    for (const name of ['first', 'top']) new Rectangle(win).on('back', () => backs.push(name));
    await kit.pressKey(win, 'Back');
    expect(backs).to.deep.equal(['top']);
  });

  it('ends a wait that was left running', async () => {
    const leftOver = failureOf(kit.findByText('OK'));
    await kit.reset();
    openScene().add(Button, { text: 'OK' });
    expect((await leftOver).message).to.equal('findByText was still waiting when its test ended');
  });

  it('refuses a misspelt or wrong setting', () => {
    expect(() => kit.configureTesting({ timeOut: 1 })).to.throw(TypeError, 'no setting called timeOut');
    expect(() => kit.configureTesting({ timeout: NaN })).to.throw(RangeError);
  });
});
