// As in the addon, a deleted object is hidden and ends for JavaScript first, with all that it holds. It leaves the
// scene when no callback is running.
import { insideCallback } from '../../../binding/runtime/closures';
import { later } from '../core/loop';
import { withNotices } from '../core/notices';
import type { SceneObject } from './object';

const doomed = new Set<SceneObject>();
let finishing = false;

export function deleteObject(object: SceneObject): void {
  if (object.dying || doomed.has(object)) return;
  if (doomed.size === 0 && insideCallback()) later(finishDeletions);
  doomed.add(object);
  object.setVisible(false);
  object.retire();
  finishDeletions();
}

/** For what EFL deletes by itself, to make room, unless a callback is running. */
export const evict = (object: SceneObject): void =>
  insideCallback() ? deleteObject(object) : object.delete();

export function finishDeletions(): void {
  if (doomed.size === 0 || finishing || insideCallback()) return;
  finishing = true;
  withNotices(() => doomed.forEach((object) => object.delete()));
  doomed.clear();
  finishing = false;
}
