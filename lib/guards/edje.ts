import { EflError } from '../../binding/runtime/errors';
import { isA } from '../../binding/runtime/handles';
import type { Edje } from '../evas/edje';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { LayoutWidget } from '../generated/classes';
import * as c from '../generated/functions';
import { holds } from './tree';

/** EFL follows NULL for a path such as `row[0]` that leads to no Edje object. */
export function validPartPath(site: string, owner: EvasObject, part: string | null): void {
  // EFL turns an empty name into NULL, and compares it.
  if (part === '') throw new RangeError(`${site}: a part's name cannot be empty`);
  if (!part?.includes('[')) return;
  const edje = isA(owner, ClassId.LayoutWidget) ? c.elm_layout_edje_get(owner as LayoutWidget) : owner;
  if (isA(edje, ClassId.Edje) && !c.edje_object_part_exists(edje as Edje, part))
    throw new RangeError(`${site}: there is no part '${part}'`);
}

const editing: Edje[] = [];

/** Runs a callback in the middle of an edit, which Edje goes on with afterwards. */
export function duringEdit<Result>(edje: Edje, callback: () => Result): Result {
  editing.push(edje);
  try {
    return callback();
  } finally {
    editing.pop();
  }
}

/** For what would free the parts of an object, or of any inside it. */
export function notBeingEdited(site: string, object: EvasObject): void {
  if (editing.some((edje) => !edje.deleted && (holds(object, edje) || c.elm_win_get(edje) === object)))
    throw new EflError(
      'ERR_EFL_INVALID_STATE',
      `${site}: not while Edje is editing its text. Use setImmediate.`,
    );
}
