// A process that plays each sequence it is sent, on its own backend, and sends back what it saw.
import * as c from 'node-efl/c';
import { reset, startTesting } from 'node-efl/testing';
import { operationsOn } from './operations.js';
import { World } from './world.js';

await startTesting({ display: 'buffer', instantTransitions: true, timeout: 60_000 });
c.ecore_animator_frametime_set(0.001);

async function play({ withFocus, operations }) {
  const world = new World(withFocus);
  const perform = operationsOn(world);
  for (const operation of [['settle'], ...operations, ['settle']]) {
    const waiting = perform(operation);
    if (waiting) await waiting;
    world.observe();
  }
  world.say('> close');
  const { log } = world;
  const closing = log.length;
  c.evas_object_del(world.win);
  await reset();
  // What no widget holds goes last, in an order that depends on the history of the process.
  const last = log.splice(
    Math.max(closing, log.findLastIndex((line) => !/^rectangle\d+ del$/.test(line)) + 1),
  );
  return [...log, ...last.sort()];
}

process.on('message', async (sequence) => process.send(await play(sequence)));
process.send('ready');
