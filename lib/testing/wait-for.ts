import * as check from '../../binding/runtime/checks';
import { Deadline, type WaitOptions } from './deadline';

/**
 * Calls `condition` until it neither throws nor gives `false` or `null`, and resolves with its result.
 *
 * @example
 * await waitFor(() => nav.items.length === 2);
 */
export async function waitFor<Result>(
  condition: () => Result | Promise<Result>,
  options?: WaitOptions,
): Promise<Exclude<Result, false | null>> {
  check.callback(condition, 'waitFor', 'condition');
  const deadline = new Deadline('waitFor', options);
  for (; ; await deadline.nextPoll()) {
    const attempt = (async () => condition())().then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
    const outcome = await deadline.race(attempt, "the condition's promise never settled");
    if ('error' in outcome) {
      const { error } = outcome;
      if (deadline.passed)
        throw deadline.error(error instanceof Error ? error.message : String(error), error);
    } else if (outcome.result !== false && outcome.result !== null) {
      return outcome.result as Exclude<Result, false | null>;
    } else if (deadline.passed) {
      throw deadline.error(`${String(condition)} still gives ${String(outcome.result)}`);
    }
  }
}
