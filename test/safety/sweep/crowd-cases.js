// The functions that act on every widget at once, in a window that has many kinds of them.
import * as c from 'node-efl/c';
import { callFunction } from './calls.js';
import { argumentsFor, remember } from './function-cases.js';

/** Between them they have every class. One window with all would be slow to draw. */
export const CROWDS = ['1', '2', '3', '4'];

const OWNERS = {
  Window: ({ window }) => window,
  Canvas: ({ window }) => window.canvas,
  Theme: () => c.elm_theme_default_get(),
};
/** These leave the scene alone, or end it. */
const LEFT_OUT =
  /_(get|new|free)$|^(?!elm_theme).*_(add|del)$|^elm_(exit|sys_notify_\w+)$|^(ecore|eina)_|_util_/;

export async function sweepCrowd(world, crowd) {
  const { random, plan } = world;
  const kinds = world.kindsOf('EvasObject').filter((name) => !['GLView', 'Window'].includes(name));
  const mine = kinds.filter((_, at) => CROWDS[at % CROWDS.length] === crowd);
  const gather = () => mine.forEach((name) => world.living(name).length > 0 || world.make(name, true));
  const functions = [...plan.functions].filter(
    ([name, [first]]) => !LEFT_OUT.test(name) && (first?.type.kind !== 'object' || first.type.name in OWNERS),
  );
  gather();
  for (const [name, params] of random.shuffled(functions)) {
    const restore = remember(name, plan);
    const owners = OWNERS[params[0]?.type.name] ? [OWNERS[params[0].type.name](world)] : [];
    callFunction(world, name, [...owners, ...argumentsFor(params.slice(owners.length), world, owners[0], 0)]);
    if (random.chance(0.1)) world.poke();
    if (random.chance(0.1)) await world.render();
    restore();
    if (random.chance(0.05)) gather();
  }
  await world.end();
}
