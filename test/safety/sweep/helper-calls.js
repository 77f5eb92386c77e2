// What `node-efl/testing` does to whatever scene a sequence has left. Its shims walk all of that scene.
import * as testing from 'node-efl/testing';

const SOON = { timeout: 20 };

const HELPERS = {
  click: (target) => testing.click(target, SOON),
  hover: (target) => testing.hover(target, SOON),
  drag: (target) => testing.drag(target, { by: [30, -30], ...SOON }),
  scroll: (target) => testing.scroll(target, { by: [0, 60], ...SOON }),
  scrollIntoView: (target) => testing.scrollIntoView(target, SOON),
  type: (target) => testing.type(target, 'a\n', SOON),
  snapshot: (target) => testing.snapshot(target),
  queryAllByText: () => testing.queryAllByText(/./),
  screenshot: (target) => testing.screenshot(target),
  rotate: () => testing.rotate('clockwise'),
  settle: () => testing.settle(SOON),
};

export async function callSomeHelper(world) {
  const { random, journal } = world;
  const target = random.pick(world.living(random.pick(['EvasObject', 'Item'])));
  if (!target) return;
  const [name, call] = random.pick(Object.entries(HELPERS));
  journal.step(`# ${name} ${world.nameOf(target)}`);
  try {
    await call(target);
  } catch {
    // Most targets are covered or restless.
    journal.step('#   threw');
  }
}
