// Small things that all the round widgets need, on either backend.
import { EflError } from '../../../binding/runtime/errors';
import { type Handle, isA, madeObjects } from '../../../binding/runtime/handles';
import { ClassId } from '../../generated/class-ids';
import type { EvasObject } from '../../generated/classes';
import * as c from '../../generated/functions';

export type Area = [x: number, y: number, width: number, height: number];

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** For what needs a computed layout or frames, which the fallback does not have. */
export function ifDrawn<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof EflError && error.code === 'ERR_EFL_UNSUPPORTED') return undefined;
    throw error;
  }
}

/** In its canvas's coordinates. Empty where nothing is laid out. */
export function areaOf(object: EvasObject): Area {
  const [x, y, width, height] = ifDrawn(() => c.evas_object_geometry_get(object)) ?? [0, 0, 0, 0];
  return isA(object, ClassId.Window) ? [0, 0, width, height] : [x, y, width, height];
}

/** Keeps a widget's own part out of the tree that tests see. */
export function workingPart<Part extends Handle>(part: Part): Part {
  madeObjects.delete(part);
  return part;
}

/** The models behind one kind of builtin object, by their wrappers. */
export class Models<Model> extends WeakMap<Handle, Model> {
  of(wrapper: Handle): Model {
    return this.get(wrapper) as Model;
  }
}
