// As in the addon, an object that is deleted from a callback is hidden and ends for JavaScript at once, with
// all that it holds. It leaves the scene when the outermost callback has returned.
import { insideCallback } from '../../../binding/runtime/closures';
import { later } from '../core/loop';
import type { SceneObject } from './object';

const doomed = new Set<SceneObject>();
let finishing = false;

export function deleteObject(object: SceneObject): void {
  if (!insideCallback()) return object.delete();
  if (object.dying || doomed.has(object)) return;
  if (doomed.size === 0) later(finishDeletions);
  doomed.add(object);
  object.setVisible(false);
  object.retire();
}

export function finishDeletions(): void {
  if (doomed.size === 0 || finishing || insideCallback()) return;
  finishing = true;
  for (const object of doomed) object.delete();
  doomed.clear();
  finishing = false;
}
