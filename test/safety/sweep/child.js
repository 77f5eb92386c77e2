// Runs the cases that it is given. A case's id is `kind/subject/seed/depth`, and decides all that it does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { sweepBystander } from './bystander-cases.js';
import { isDeliberate } from './calls.js';
import { sweepClass } from './class-cases.js';
import { sweepCrowd } from './crowd-cases.js';
import { sweepFunction } from './function-cases.js';
import { sweepGiants, sweepVast } from './giant-cases.js';
import { sweepGuest } from './guest-cases.js';
import { sweepHandover } from './handover-cases.js';
import { Journal } from './journal.js';
import { randomFrom } from './random.js';
import { sweepRow } from './row-cases.js';
import { sweepScene } from './scene-cases.js';
import { sweepMembers, sweepNested, sweepSequence } from './sequence-cases.js';
import { sweepText } from './text-cases.js';
import { sweepUser } from './user-cases.js';
import { World } from './world.js';

const KINDS = {
  function: sweepFunction,
  sequence: sweepSequence,
  nested: sweepNested,
  members: sweepMembers,
  class: sweepClass,
  user: sweepUser,
  bystander: sweepBystander,
  row: sweepRow,
  guest: sweepGuest,
  handover: sweepHandover,
  text: sweepText,
  scene: sweepScene,
  giant: sweepGiants,
  vast: sweepVast,
  crowd: sweepCrowd,
};
const [fixtures, journalPath, ...ids] = process.argv.slice(2);
const journal = new Journal(journalPath);
const plan = deserialize(readFileSync(join(fixtures, 'plan')));

// A callback that returns the wrong thing is reported this way.
process.on('uncaughtException', (error) => {
  if (!isDeliberate(error)) journal.unclear('uncaught', String(error?.stack).slice(0, 400));
});

for (const id of ids) {
  const [kind, subject, , depth] = id.split('/');
  journal.begin(id);
  try {
    await KINDS[kind](new World({ plan, fixtures, journal }, randomFrom(id)), subject, Number(depth));
  } catch (error) {
    console.error(error);
    process.exit(1);
  }
}
journal.finish();
process.exit(0);
