import * as check from '../../binding/runtime/checks';
import type { EvasObject, Item, Window } from '../generated/classes';
import * as c from '../generated/functions';
import type { Deadline, WaitOptions } from './deadline';
import { identify } from './describe';
import { Search } from './search';
import { settleBy } from './settle';
import { treeForError } from './snapshot';
import { checkTarget, isDisabled, isItem, split, type Target, windowOf } from './target';
import { isShown, nearestMade, readTree } from './tree';

/** A widget or item, or the text to find it by. */
export type TargetOrText = Target | string | RegExp;

export interface AimOptions extends WaitOptions {
  /** Pixels from the target's top left corner. Otherwise the middle of its visible part. */
  position?: readonly [x: number, y: number];
  /** Sends the input even if the target is disabled or covered, to whatever then gets it. */
  force?: boolean;
}

/** A point on a target, as the backend takes it. */
export type Spot = [object: EvasObject, item: Item | null, x: number, y: number];

const MIDDLE = -1;
// A genlist draws a row only once it is in view, and only then can the scrollers around it be told where it is.
const REVEALS = 2;

export function point(
  position: readonly number[],
  min: number,
  site: string,
  name: string,
): [number, number] {
  const [x = 0, y = 0] = check.list(
    position,
    (each, at) => check.int(each, min, 1e6, site, at),
    site,
    name,
    2,
  );
  return [x, y];
}

/** Finds the target if it is given by text, and waits for the windows to settle. */
export async function resolve(site: string, given: TargetOrText, deadline: Deadline): Promise<Target> {
  const search =
    (typeof given === 'string' || given instanceof RegExp) && new Search(site, undefined, { text: given });
  if (!search) checkTarget(given as Target, site);
  await settleBy(deadline);
  if (!search) return checkTarget(given as Target, site);
  const [found] = await search.wait(1, deadline);
  await settleBy(deadline);
  return found && !found.deleted ? found : resolve(site, given, deadline);
}

export async function reveal(site: string, target: Target, deadline: Deadline): Promise<void> {
  for (let round = 0; round < (isItem(target) ? REVEALS : 1); round++) {
    c.testing_reveal(...split(target));
    await settleBy(deadline);
    checkTarget(target, site);
  }
}

export function refuse(site: string, target: Target, problem: string): never {
  const tree = treeForError(readTree(windowOf(target) ?? undefined));
  throw new Error(`${site}: ${identify(target)} ${problem}.\n\n${tree}`);
}

function obstacleAt(spot: Spot): string | null {
  const [problem, cover] = c.testing_obstacle(...spot);
  return cover ? `${problem} by ${identify(nearestMade(cover) ?? cover)}` : problem;
}

/** Gets a target ready for the pointer, as a user would, or throws the reason why a user could not use it. */
export async function reach(
  site: string,
  given: TargetOrText,
  { position, force = false }: AimOptions,
  deadline: Deadline,
): Promise<{ target: Target; win: Window; spot: Spot }> {
  const [x, y] = position ? point(position, 0, site, 'position') : [MIDDLE, MIDDLE];
  const target = await resolve(site, given, deadline);
  const win = windowOf(target) ?? refuse(site, target, 'is in no window');
  if (!isShown(win)) refuse(site, target, 'is in a window that is not shown');
  if (!isShown(target)) refuse(site, target, 'is hidden');
  if (!force && isDisabled(target)) refuse(site, target, 'is disabled');
  await reveal(site, target, deadline);
  const spot: Spot = [...split(target), x, y];
  const obstacle = force ? null : obstacleAt(spot);
  if (obstacle) refuse(site, target, obstacle);
  return { target, win, spot };
}
