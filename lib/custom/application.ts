import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { afterEnd } from '../../binding/runtime/handles';
import { start } from '../core/backend';
import type { Elm_Policy } from '../generated/c-types';
import * as c from '../generated/functions';
import { openWindows } from './window';

let initCount = 0;
let quitPolicy = 0;

/** Starts EFL, as any other call would. Gives how many calls `elm_shutdown` has yet to match. */
export function elm_init(): number {
  start();
  return ++initCount;
}

async function lastWindowClosed(): Promise<void> {
  // A Set's iterator also visits the windows that open meanwhile.
  for (const window of openWindows) await new Promise<void>((resolve) => afterEnd(window, resolve));
}

/** The loop runs whether or not this is called. Await it to go on when the last window has closed. */
export function elm_run(): Promise<void> {
  return lastWindowClosed();
}

/** Deletes every window. The process then ends by itself, unless Node has other work. */
export function elm_exit(): void {
  for (const window of [...openWindows]) window.delete();
}

/** The call that matches the first `elm_init` deletes every window. EFL stays usable. */
export function elm_shutdown(): number {
  if (initCount > 0 && --initCount === 0) elm_exit();
  return initCount;
}

/** Closing the last window lets the process end under either `ELM_POLICY_QUIT` that is supported. */
export function elm_policy_set(policy: Elm_Policy, value: number): boolean {
  if (policy !== c.ELM_POLICY_QUIT) return c.raw_elm_policy_set(policy, value);
  // EFL must not hear of it: it would stop Ecore's loop for good.
  const wanted = check.int(value, 0, 2, 'elm_policy_set', 'value');
  if (wanted === c.ELM_POLICY_QUIT_LAST_WINDOW_HIDDEN) {
    throw new EflError(
      'ERR_EFL_UNSUPPORTED',
      "elm_policy_set: hiding a window cannot end Node's loop. Call elm_exit() where you hide the last one.",
    );
  }
  quitPolicy = wanted;
  return true;
}

export function elm_policy_get(policy: Elm_Policy): number {
  return policy === c.ELM_POLICY_QUIT ? quitPolicy : c.raw_elm_policy_get(policy);
}
