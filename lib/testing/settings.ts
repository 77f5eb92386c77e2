import * as check from '../../binding/runtime/checks';
import * as c from '../generated/functions';

export interface TestingSettings {
  /** How long anything waits before it fails, in milliseconds. 10,000 at first. */
  timeout: number;
  /** Ends the theme's transitions, and scrolling, at their first frame. They still send their signals. */
  instantTransitions: boolean;
  /** Turn this off for an app that keeps an Ecore animator, or a transit, running for ever. */
  waitForAnimators: boolean;
}

export const settings: TestingSettings = {
  timeout: 10_000,
  instantTransitions: false,
  waitForAnimators: true,
};

export const checkTimeout = (timeout: number, site: string): number =>
  check.number(timeout, 0, 2 ** 31 - 1, site, 'timeout');

/** Changes settings until the next `reset()`. */
export function configureTesting(changes: Partial<TestingSettings>): void {
  const site = 'configureTesting';
  check.record(changes, site, 'the settings');
  for (const name of Object.keys(changes))
    if (!Object.hasOwn(settings, name)) throw new TypeError(`${site}: there is no setting called ${name}`);
  const wanted = {
    timeout: checkTimeout(changes.timeout ?? settings.timeout, site),
    instantTransitions: check.bool(
      changes.instantTransitions ?? settings.instantTransitions,
      site,
      'instantTransitions',
    ),
    waitForAnimators: check.bool(
      changes.waitForAnimators ?? settings.waitForAnimators,
      site,
      'waitForAnimators',
    ),
  };
  if (wanted.instantTransitions !== settings.instantTransitions)
    c.testing_instant_set(wanted.instantTransitions);
  Object.assign(settings, wanted);
}
