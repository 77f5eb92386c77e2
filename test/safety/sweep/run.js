import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import * as classes from 'node-efl';
import { CROWDS } from './crowd-cases.js';
import { runChild, writeFixtures } from './sandbox.js';
import { SCENES } from './scene-cases.js';
import { TEXT_HOLDERS } from './text-cases.js';

const BATCH = 60;
const NEEDS_X =
  /^function\/(elm_(win|cnp|drag|drop|selection)_|eext_win_|.*_(cursor|tooltip)_(?!.*text))|^\w+\/Window\/|^(crowd|scene|giant)\/[12]\//;

/** One case for every function, four for every class, more for what is on a canvas, and the crowds. `depth` is how many awkward values an argument gets. */
export function casesOf(plan, seed, depth) {
  const names = [...plan.classes]
    .filter(([name, { kind }]) => kind === 'class' && classes[name])
    .map(([name]) => name);
  return [
    ...[...plan.functions.keys()].map((name) => `function/${name}`),
    ...names.flatMap((name) => ['sequence', 'nested', 'members', 'class'].map((kind) => `${kind}/${name}`)),
    ...names
      .filter((name) => plan.classes.get(name).is.includes('Widget') && name !== 'Window')
      .flatMap((name) => ['user', 'bystander', 'row', 'guest'].map((kind) => `${kind}/${name}`)),
    ...names
      .filter((name) => plan.classes.get(name).is.includes('EvasObject') || name === 'Transit')
      .map((name) => `handover/${name}`),
    ...names
      .filter((name) => plan.classes.get(name).is.includes('EvasObject') && name !== 'Window')
      .map((name) => `vast/${name}`),
    ...TEXT_HOLDERS.map((name) => `text/${name}`),
    ...SCENES.flatMap((scene) => [`scene/${scene}`, `giant/${scene}`]),
    ...CROWDS.map((crowd) => `crowd/${crowd}`),
  ].map((subject) => `${subject}/${seed}/${depth}`);
}

function needOf(id) {
  if (/glview/i.test(id)) return 'gl';
  if (/sys_notify|SystemNotifier/.test(id)) return 'bus';
  return NEEDS_X.test(id) && !/text_cursor|textblock|entry_cursor/.test(id) ? 'display' : 'nothing';
}

function batchesOf(ids) {
  return ['gl', 'bus', 'display', 'nothing'].flatMap((need) => {
    const some = ids.filter((id) => needOf(id) === need);
    const starts = Array.from({ length: Math.ceil(some.length / BATCH) }, (_, at) => at * BATCH);
    return starts.map((start) => ({ need, ids: some.slice(start, start + BATCH) }));
  });
}

function tally(report, cases) {
  for (const [tag, text] of cases.flatMap(({ entries }) => entries)) {
    if (tag === 'call') report.calls++;
    if (tag === 'call') report.called.add(text.slice(0, text.indexOf('(')));
    if (tag === 'accepted') report.accepted.add(text);
    if (tag === 'unclear') report.unclear.set(...text.replace(/\d+(?=\.)/, '').split('\t'));
  }
}

/**
 * Runs cases in child processes. Those about windows, selections, cursors and OpenGL use `display`, the others
 * the buffer engine.
 * `patience` is the processor time, in seconds, that one step may take.
 */
export async function sweep(plan, ids, { display, patience = 20, onDeath = () => {} }) {
  const root = mkdtempSync(join(tmpdir(), 'node-efl-sweep-'));
  const report = { calls: 0, called: new Set(), accepted: new Set(), unclear: new Map(), deaths: [] };
  const queue = batchesOf(ids);

  async function work(fixtures) {
    for (let batch; (batch = queue.shift());) {
      const { home, cases, death, output } = await runChild(
        { root, fixtures, patience, display, need: batch.need },
        batch.ids,
      );
      rmSync(home, { recursive: true, force: true });
      tally(report, cases);
      if (!death) continue;
      if (cases.length === 0) throw new Error(`the sweep's child did not start: ${death}\n${output}`);
      const { id, entries } = cases.at(-1);
      const steps = entries.filter(([tag]) => ['call', 'step', 'made'].includes(tag)).map(([, text]) => text);
      report.deaths.push({ id, death, steps, output, earlier: batch.ids.slice(0, cases.length - 1) });
      onDeath(report.deaths.at(-1));
      if (cases.length < batch.ids.length) queue.unshift({ ...batch, ids: batch.ids.slice(cases.length) });
    }
  }

  try {
    const fixtures = writeFixtures(root, plan);
    await Promise.all(Array.from({ length: Math.min(8, availableParallelism()) }, () => work(fixtures)));
    return report;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Calls that were refused are left out: they changed nothing. */
export function explain({ id, death, steps, output }, length = 15) {
  const effective = steps.filter((step, at) => ![step, steps[at + 1]].includes('#   threw'));
  return [
    `${id} ${death}. To replay it: npm run sweep -- --case ${id}`,
    ...effective.slice(-length),
    output,
  ].join('\n  ');
}
