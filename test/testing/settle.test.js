import { expect } from 'chai';
import { Button, Entry, Label, Naviframe, Progressbar, Rectangle, Scroller } from 'node-efl';
import * as c from 'node-efl/c';
import { configureTesting, ignoreAnimations, resourceCounts, settle } from 'node-efl/testing';
import { failureOf, FILL, openScene } from './scene.js';

describe('settle', () => {
  it('waits for layout and paint', async () => {
    const { win, add } = openScene();
    const button = add(Button, { text: 'Wide' });
    let frames = 0;
    win.canvas.on('render,post', () => frames++);
    await settle();
    expect(button.size[0]).to.equal(300);
    const before = frames;
    button.text = 'Changed';
    await settle();
    expect(frames).to.be.above(before).and.above(1);
  });

  it("waits for a theme's transitions", async () => {
    const nav = openScene().add(Naviframe, FILL);
    const page = nav.push(new Label(nav), { title: 'Home' }).item;
    await settle();
    let finished = 0;
    nav.on('title,transition,finished', () => finished++);
    c.elm_naviframe_item_title_enabled_set(page, false, true);
    await settle();
    expect(finished).to.equal(1);
  });

  it('waits for scrolling', async () => {
    const scroller = openScene().add(Scroller, FILL);
    scroller.content = new Rectangle(scroller, { minSize: [10, 3000] });
    await settle();
    c.elm_scroller_region_bring_in(scroller, 0, 2990, 10, 10);
    await settle();
    const [, y, , height] = c.elm_scroller_region_get(scroller);
    expect(y + height).to.equal(3000);
  });

  it('waits for a chain of jobs, idlers and animators', async () => {
    let [idles, frames] = [0, 0];
    const animate = () => c.ecore_animator_add(() => ++frames < 5);
    c.ecore_job_add(() => c.ecore_idler_add(() => ++idles < 50 || !animate()));
    await settle();
    expect([idles, frames]).to.deep.equal([50, 5]);
  });

  it('takes only a few turns of the loop when nothing is going on', async () => {
    openScene().add(Button);
    await settle();
    const before = resourceCounts().iterations;
    await settle();
    expect(resourceCounts().iterations - before).to.be.below(20);
  });

  it('does not wait for a blinking cursor, or a pulsing progress bar of any style', async () => {
    const { win, add } = openScene();
    add(Entry, { focused: true });
    c.elm_win_focus_highlight_enabled_set(win, true);
    for (const style of ['default', 'wheel']) {
      const bar = add(Progressbar, { style });
      c.elm_progressbar_pulse_set(bar, true);
      c.elm_progressbar_pulse(bar, true);
    }
    await settle();
    // They are still moving.
    await new Promise((resolve) => win.canvas.once('render,post', resolve));
    await settle();
  });

  it('names the animation that it gave up on, which can be ignored', async () => {
    const scroller = openScene().add(Scroller, FILL);
    scroller.content = new Rectangle(scroller, { minSize: [10, 3000] });
    await settle();
    const friction = c.elm_config_scroll_bring_in_scroll_friction_get();
    try {
      c.elm_config_scroll_bring_in_scroll_friction_set(1000);
      c.elm_scroller_region_bring_in(scroller, 0, 2990, 10, 10);
    } finally {
      c.elm_config_scroll_bring_in_scroll_friction_set(friction);
    }
    expect((await failureOf(settle({ timeout: 0 }))).message).to.match(
      /^settle timed out after 0 ms: it was still waiting for an animation of elm_scroller\./,
    );
    ignoreAnimations(scroller.parent);
    await settle();
  });

  it('can be told not to wait for animators', async () => {
    c.ecore_animator_add(() => true);
    expect((await failureOf(settle({ timeout: 0 }))).message).to.include('an Ecore animator');
    configureTesting({ waitForAnimators: false });
    await settle();
  });

  it('ends a long transition at once when they are instant', async () => {
    const factor = c.elm_config_transition_duration_factor_get();
    c.elm_config_transition_duration_factor_set(1000);
    try {
      configureTesting({ instantTransitions: true });
      const nav = openScene().add(Naviframe, FILL);
      let finished = 0;
      nav.on('transition,finished', () => finished++);
      for (const title of ['One', 'Two']) nav.push(new Label(nav), { title });
      await settle();
      expect(finished).to.equal(1);
      configureTesting({ instantTransitions: false });
      expect(c.elm_config_transition_duration_factor_get()).to.equal(1000);
    } finally {
      c.elm_config_transition_duration_factor_set(factor);
    }
  });
});
