import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { isA, madeObjects } from '../../binding/runtime/handles';
import { app } from '../app';
import { backendName, isStarted } from '../core/backend';
import type { EflObject } from '../core/efl-object';
import { DISPLAY_VARIABLES } from '../custom/window';
import { resetExtension } from '../extension/reset';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { abandonWaits, Deadline } from './deadline';
import { point } from './reach';
import { configureTesting, settings, type TestingSettings } from './settings';
import { flush } from './settle';
import { startXvfb } from './xvfb';

/** A private X server, EFL's engine that needs no server, or the display that the process already has. */
export type TestDisplay = 'xvfb' | 'buffer' | 'current';

export interface StartOptions extends Partial<TestingSettings> {
  /** `'xvfb'` unless `ELM_ENGINE` is `buffer`. The variable `NODE_EFL_TEST_DISPLAY` overrides it. */
  display?: TestDisplay;
  /** The size of Xvfb's screen. 1280 by 1024 if not given. */
  screen?: readonly [width: number, height: number];
}

const SITE = 'startTesting';
const DISPLAYS: readonly string[] = ['xvfb', 'buffer', 'current'];
// What would go on running with no window.
const TASKS: readonly (readonly [classId: number, end: (task: never) => void])[] = [
  [ClassId.Transit, (transit: EflObject) => transit.delete()],
  [ClassId.Animator, (animator: EflObject) => animator.delete()],
  [ClassId.EcoreEventHandler, c.ecore_event_handler_del],
  [ClassId.EcoreJob, c.ecore_job_del],
  [ClassId.EcoreTimer, c.ecore_timer_del],
  [ClassId.EcoreIdler, c.ecore_idler_del],
  [ClassId.EcoreIdleEnterer, c.ecore_idle_enterer_del],
  [ClassId.EcoreIdleExiter, c.ecore_idle_exiter_del],
];

let prepared: Promise<void> | undefined;
let baseline = { ...settings };

async function prepareDisplay(display: string, screen: readonly [number, number]): Promise<void> {
  if (display === 'current' || backendName() === 'fallback') return;
  if (isStarted())
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${SITE}: EFL has already started. Await this before making any object.`,
    );
  const { env } = process;
  for (const name of DISPLAY_VARIABLES) delete env[name];
  if (display === 'buffer') env.ELM_ENGINE = 'buffer';
  else env.DISPLAY = await startXvfb(screen);
}

/**
 * Gives this process, and those that it starts, a display, which ends with the process. Await it before the
 * first window. Later calls keep that display. The settings given here are the ones that `reset()` goes back to.
 */
export async function startTesting(options: StartOptions = {}): Promise<void> {
  check.record(options, SITE, 'options');
  const { display, screen = [1280, 1024], ...changes } = options;
  const { NODE_EFL_TEST_DISPLAY, ELM_ENGINE } = process.env;
  const chosen = NODE_EFL_TEST_DISPLAY || (display ?? (ELM_ENGINE === 'buffer' ? 'buffer' : 'xvfb'));
  if (!DISPLAYS.includes(chosen)) check.outOfRange(chosen, "'xvfb', 'buffer' or 'current'", SITE, 'display');
  prepared ??= prepareDisplay(chosen, point(screen, 1, SITE, 'screen')).catch((error: unknown) => {
    prepared = undefined;
    throw error;
  });
  await prepared;
  configureTesting(changes);
  baseline = { ...settings };
}

/** Deletes every window, with its held keys, and undoes all else that could reach the next test. */
export async function reset(): Promise<void> {
  abandonWaits();
  app.quit();
  resetExtension();
  // Iterating the set itself skips what an earlier deletion took with it.
  for (const object of madeObjects) TASKS.find(([classId]) => isA(object, classId))?.[1](object as never);
  configureTesting(baseline);
  await flush(new Deadline('reset'));
}

/** Mocha's root hooks: `mocha --require node-efl/testing` is all the set-up that it needs. */
export const mochaHooks = {
  beforeAll: (): Promise<void> => startTesting(),
  afterEach: (): Promise<void> => reset(),
};
