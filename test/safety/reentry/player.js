// Plays cases in a process of its own, and writes each one's name before it starts, so that a crash names it.
// Its argument is `{ scenes, after, rehearsed, share, only }`: see runner.js.
import { writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { config, EflError } from 'node-efl';
import { reset, resourceCounts } from 'node-efl/testing';
import { ACTIONS, Thrown } from './actions.js';
import { CALLBACK_SCENES } from './callback-scenes.js';
import { MODE_SCENES } from './mode-scenes.js';
import { PROVOKED_SCENES } from './provoked-scenes.js';
import { Stage } from './stage.js';
import { widgetScene } from './widget-scenes.js';

const { scenes, after, rehearsed, share, only } = JSON.parse(process.argv[2]);
const journal = (entry) => writeSync(1, `${JSON.stringify(entry)}\n`);

function judge(error) {
  if (![Thrown, EflError, TypeError, RangeError].some((type) => error instanceof type)) {
    if (error?.name !== 'AbortError') journal({ problem: `threw ${error?.stack}` });
  }
}

function attempt(step) {
  try {
    step?.();
  } catch (error) {
    judge(error);
  }
}

async function take(stage, step, done) {
  attempt((stage.step = step));
  await stage.turn();
  for (let turns = 0; turns < (step?.waits ?? 0) && !done(); turns++) {
    await setTimeout(8);
    await stage.turn();
  }
}

async function strike(stage) {
  stage.win.delete();
  await stage.rotation;
  stage.cleanUp?.();
  await reset();
}

/** Plays the scene with callbacks that do nothing, and gives the step that first reaches each point. */
async function rehearse(scene) {
  const points = new Map();
  let [at, over] = [0, false];
  const hook =
    (point, answer) =>
    (...args) => {
      if (!over && !points.has(point)) points.set(point, at);
      return answer?.(...args);
    };
  const stage = await Stage.open({ hook, wants: () => true });
  const steps = scene.build(stage);
  await stage.turn();
  for (; at < steps.length; at++) await take(stage, steps[at], () => false);
  over = true;
  const hasItems = 'items' in stage.subject || 'realizedItems' in stage.subject;
  await strike(stage);
  return { points: [...points], hasItems };
}

/** Says whether the point was reached. */
async function perform(scene, point, at, { act, times = 1, within }) {
  let calls = 0;
  let armed = false;
  const hook =
    (name, answer) =>
    (...args) => {
      if (armed && name === point && calls++ < times) act(stage, args);
      return answer?.(...args);
    };
  const stage = await Stage.open({ hook, within, wants: (name) => name === point });
  const steps = scene.build(stage);
  armed = true;
  await stage.turn();
  const reached = () => calls > 0;
  at ??= steps.length - 1;
  // The step may need those before it, but mostly does not.
  if (scene.isOwn) await take(stage, steps[at], reached);
  for (let step = 0; step <= at && !reached(); step++) await take(stage, steps[step], reached);
  await take(stage, steps[at + 1], reached);
  armed = false;
  await strike(stage);
  return reached();
}

/** The same cases on every run, spread over points and actions. */
function isSampled(name, oneIn) {
  const hash = [...name].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261);
  return (hash >>> 8) % Math.round(oneIn) === 0;
}

function held() {
  const { handles, wrappers, callbacks } = resourceCounts();
  return handles + wrappers + callbacks;
}

async function play(sceneName) {
  const scene =
    CALLBACK_SCENES[sceneName] ??
    PROVOKED_SCENES[sceneName] ??
    MODE_SCENES[sceneName] ??
    widgetScene(sceneName);
  journal({ scene: sceneName, started: `${sceneName}: rehearsal` });
  const isResumed = after?.startsWith(`${sceneName}: `);
  const { points, hasItems } = isResumed ? rehearsed : (scene.known ?? (await rehearse(scene)));
  journal({ rehearsed: { points, hasItems } });
  const cases = points.flatMap(([point, at]) =>
    Object.entries(ACTIONS).map(([does, action]) => ({
      name: `${sceneName}: ${point} ${does}`,
      point,
      at,
      action,
    })),
  );
  cases.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  for (const { name, point, at, action } of cases) {
    const rarity = (scene.isOwn?.(point) === false ? 8 : 1) * (action.exits ? 8 : 1);
    const wanted = only ? new RegExp(only).test(name) : share >= 1 || isSampled(name, rarity / share);
    const isDone = isResumed && name.localeCompare(after, 'en') <= 0;
    if (!wanted || isDone || (action.needsItems && !hasItems)) continue;
    journal({ scene: sceneName, started: name, exits: action.exits });
    const before = held();
    journal({ reached: await perform(scene, point, at, action) });
    if (held() > before) journal({ problem: `left ${JSON.stringify(resourceCounts())}` });
  }
}

process.on('uncaughtException', judge).on('unhandledRejection', judge);
Object.assign(config, { transitionDurationFactor: 0.01, longPressTimeout: 0.01, tooltipDelay: 0.001 });
try {
  // The first row starts a callback that is kept for good.
  await strike(await Stage.open({ within: 'row' }));
  for (const name of scenes) await play(name);
  journal({ finished: true });
} catch (error) {
  journal({ problem: `the scene failed: ${error.stack}` });
}
process.exit();
